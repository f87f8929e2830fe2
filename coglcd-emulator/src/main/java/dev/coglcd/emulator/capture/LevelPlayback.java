package dev.coglcd.emulator.capture;

import dev.coglcd.bus.BusKind;
import dev.coglcd.emulator.Pin;
import dev.coglcd.emulator.report.Scale;
import dev.coglcd.emulator.wire.PinDecoder;
import dev.coglcd.emulator.wire.Timing;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Takes the channels' levels from a reader, finds the pins from the first, and streams the rest.
 */
final class LevelPlayback {
  static final int LONGEST_NAME = 100;
  private static final int CS = PinDecoder.bit(Pin.CS);
  private static final int MOST_CHANNELS = Long.SIZE;

  /** About 11 days, which leaves room to subtract any two times. */
  private static final double LATEST_PICOS = 1e18;

  private final Playback playback;
  private final PinNames names;
  private final Changes first;
  private final boolean timed;
  private final long statedResolution;
  private final long channelMask;
  private Wiring wiring = new Wiring(BusKind.SPI);
  private @Nullable PinDecoder decoder;
  private int pins;
  private long deselections;

  /**
   * Starts on a capture with these channels.
   *
   * @param timed false if the times are only the numbers of samples
   * @param resolution the time between samples, or 0 if the file does not say
   */
  LevelPlayback(Playback playback, List<String> channels, boolean timed, long resolution) {
    requireFew(channels.size(), playback);
    if (channels.isEmpty()) {
      throw playback.refusal("it has no logic channels: " + CaptureFile.WHAT_TO_EXPORT);
    }
    this.playback = playback;
    this.timed = timed;
    statedResolution = resolution;
    playback.channels =
        channels.stream()
            .map(name -> name.substring(0, Math.min(name.length(), LONGEST_NAME)))
            .toList();
    playback.log.setScale(timed ? Scale.PICOSECONDS : Scale.SAMPLES);
    if (playback.stopsAtChannels) {
      throw new Enough();
    }
    names = new PinNames(playback.channels, playback.request.pins());
    first = new Changes(channels.size());
    channelMask = -1L >>> (Long.SIZE - channels.size());
  }

  static void requireFew(int channels, Playback playback) {
    if (channels > MOST_CHANNELS) {
      throw playback.refusal(
          "it has more than the limit of "
              + MOST_CHANNELS
              + " channels: export only the display's");
    }
  }

  /** Rounds a time, and refuses one that is out of range. */
  long picos(double time) {
    if (!(Math.abs(time) <= LATEST_PICOS)) {
      throw playback.refusal(
          "a time is past the limit of 11 days: export times from the start of the capture");
    }
    return Math.round(time);
  }

  /** Takes the levels from a time on. Channels outside {@code known} have had no level yet. */
  void add(long time, long levels, long known) {
    if (decoder == null) {
      first.add(time, levels & channelMask, known & channelMask);
      if (first.isFull()) {
        decoder = begin();
      }
    } else {
      play(decoder, time, levels);
    }
  }

  void end() {
    PinDecoder last = decoder == null ? begin() : decoder;
    boolean leftSelected = deselections > 1 && (pins & CS) == 0;
    if (last.isBusy() || leftSelected) {
      playback.markTruncated();
    }
  }

  private void play(PinDecoder to, long time, long levels) {
    int now = wiring.pins(levels);
    if (now != pins) {
      deselections += (now & ~pins & CS) == 0 ? 0 : 1;
      pins = now;
      playback.log.setStamp(time);
      to.update(now);
    }
  }

  private PinDecoder begin() {
    if (first.size() < 2) {
      throw playback.refusal(
          "no channel ever changes: check the probes and the trigger, and capture again");
    }
    long resolution = statedResolution > 0 ? statedResolution : SampleGrid.estimate(first);
    PinFinder finder = new PinFinder(first, resolution, names, playback.request.bus());
    Trial found = finder.find();
    if (found == null) {
      throw playback.refusal(lack() + ". Its channels: " + names.listChannels());
    }
    wiring = found.wiring;
    playback.wiring = wiring;
    int skip = finder.clocksToSkip(found);
    if (skip == 0) {
      playback.evidence.crossedLines = () -> Optional.ofNullable(finder.crossedLines(found));
    }
    playback.evidence.showsReset = wiring.has(Pin.RESET);
    playback.evidence.samplePicos = timed ? resolution : 0;
    boolean exact = timed && !first.hasTies();
    if (!exact) {
      playback.notes.add(
          "timing was not checked: the capture "
              + (timed ? "has changes that share a time" : "has no times"));
    }
    Timing timing = new Timing(playback.log, exact ? playback.controller : null, resolution);
    PinDecoder started =
        PinDecoder.of(wiring.bus(), playback.receiver, playback.log, playback.evidence, timing);
    pins = -1;
    play(started, first.time(0), first.levels(0));
    started.skipClocks(skip);
    for (int i = 1; i < first.size(); i++) {
      play(started, first.time(i), first.levels(i));
    }
    return started;
  }

  private String lack() {
    if (names.has(Pin.SCK) && names.has(Pin.SDA) && playback.request.bus() != BusKind.I2C) {
      return "no channel is A0, which tells commands from data: capture it too (it is also called"
          + " RS or DC), or name it with --pins a0=NAME";
    }
    return "cannot tell which channel is which pin: name them, as in --pins"
        + " sck=D0,sda=D1,a0=D2,cs=D3";
  }
}
