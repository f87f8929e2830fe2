package dev.coglcd.emulator.capture;

import dev.coglcd.InputException;
import dev.coglcd.emulator.report.Code;
import dev.coglcd.emulator.report.Log;
import dev.coglcd.emulator.wire.Evidence;
import dev.coglcd.emulator.wire.Receiver;
import dev.coglcd.profile.Controller;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One reading of a capture: where the traffic goes, and what was learnt about the file. */
public final class Playback {
  final Request request;
  final Receiver receiver;
  final Log log;
  final Evidence evidence;
  final Controller controller;
  final List<String> notes = new ArrayList<>();
  String format = "";
  List<String> channels = List.of();
  @Nullable Wiring wiring;
  boolean stopsAtChannels;
  private boolean truncated;

  /** Sends the traffic to a receiver, and holds its timing to a controller's limits. */
  public Playback(
      Request request, Receiver receiver, Log log, Evidence evidence, Controller controller) {
    this.request = request;
    this.receiver = receiver;
    this.log = log;
    this.evidence = evidence;
    this.controller = controller;
  }

  /** Reads the file to its end, or until a receiver throws {@link Enough}. */
  public void run() {
    try {
      CaptureFile.read(this);
    } catch (Enough stop) {
      return;
    }
    if (truncated) {
      log.add(
          Code.TRUNCATED,
          () -> "the capture stops in the middle of the traffic; the glass is shown as it was then",
          "capture for longer, or copy the file again if it was cut short");
    }
  }

  /** Reads only as far as the names of the channels. */
  public void readChannels() {
    stopsAtChannels = true;
    run();
  }

  /** Returns the kind of file, in words. */
  public String format() {
    return format;
  }

  /** Returns the names of the channels; none if the file holds bytes. */
  public List<String> channels() {
    return channels;
  }

  /** Returns which channel is which pin, or null if the file holds bytes. */
  public @Nullable Wiring wiring() {
    return wiring;
  }

  /** Returns what was assumed while reading. */
  public List<String> notes() {
    return notes;
  }

  void markTruncated() {
    truncated = true;
  }

  InputException refusal(String cause) {
    return new InputException(request.name() + ": " + cause);
  }

  InputException refusal(long line, String cause) {
    return new InputException(request.name() + ", line " + line + ": " + cause);
  }
}
