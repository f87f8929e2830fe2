package dev.coglcd.emulator;

import dev.coglcd.emulator.chip.ChipModel.Role;
import dev.coglcd.emulator.diagnosis.Emulation;
import dev.coglcd.emulator.diagnosis.Event;
import dev.coglcd.emulator.diagnosis.EventListener;
import dev.coglcd.emulator.report.Scale;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes the glass as a GIF while traffic goes by, a frame whenever it has changed. */
final class GlassAnimation implements EventListener {
  static final int MOST_FRAMES = 1000;
  private static final long PICOS_PER_CENTISECOND = 10_000_000_000L;

  /** Browsers slow down anything faster. */
  private static final int SHORTEST_DELAY = 2;

  private static final int LONGEST_DELAY = 300;
  private static final int UNTIMED_DELAY = 10;
  private static final int LAST_DELAY = 200;

  private final Emulation emulation;
  private final boolean marksFrames;
  private final ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
  private final ImageOutputStream out;
  private Snapshot shown;
  private long shownSince;
  private long lookedAt;
  private long latestStamp;
  private boolean begun;
  private Event latest = Event.COMMAND;
  private int frames;

  GlassAnimation(Emulation emulation, boolean marksFrames, OutputStream file) throws IOException {
    this.emulation = emulation;
    this.marksFrames = marksFrames;
    out = new MemoryCacheImageOutputStream(file);
    writer.setOutput(out);
    writer.prepareWriteSequence(null);
    shown = new Snapshot(emulation.chip(), true);
  }

  @Override
  public void before(Event event) {
    long now = emulation.log().stamp();
    if (!begun) {
      begun = true;
      shownSince = now;
      lookedAt = now;
    }
    boolean due =
        isTimed()
            ? now - lookedAt >= SHORTEST_DELAY * PICOS_PER_CENTISECOND
            : marksFrames ? latest == Event.FRAME : latest == Event.DATA && event != Event.DATA;
    if (due && frames < MOST_FRAMES - 2) {
      lookedAt = now;
      look();
    }
  }

  @Override
  public void after(Event event, int value, Role role) {
    latest = event == Event.DATA && role != Role.PICTURE ? Event.COMMAND : event;
    latestStamp = emulation.log().stamp();
  }

  /** Adds the glass as it is at the end, and returns the number of frames. */
  int finish() throws IOException {
    try (out) {
      look();
      write(LAST_DELAY);
      writer.endWriteSequence();
      return frames;
    } finally {
      writer.dispose();
    }
  }

  private boolean isTimed() {
    return emulation.log().scale() == Scale.PICOSECONDS;
  }

  private void look() {
    Snapshot now = new Snapshot(emulation.chip(), true);
    boolean same =
        now.glass().equals(shown.glass())
            && now.darkness(0) == shown.darkness(0)
            && now.darkness(3) == shown.darkness(3);
    if (!same) {
      long lasted = (latestStamp - shownSince) / PICOS_PER_CENTISECOND;
      write(isTimed() ? Math.max(SHORTEST_DELAY, Math.min(LONGEST_DELAY, lasted)) : UNTIMED_DELAY);
      shown = now;
      shownSince = latestStamp;
    }
  }

  private void write(long centiseconds) {
    BufferedImage image = LcdImage.paint(shown);
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    String format = metadata.getNativeMetadataFormatName();
    IIOMetadataNode root = new IIOMetadataNode(format);
    IIOMetadataNode control = child(root, "GraphicControlExtension");
    control.setAttribute("disposalMethod", "none");
    control.setAttribute("userInputFlag", "FALSE");
    control.setAttribute("transparentColorFlag", "FALSE");
    control.setAttribute("transparentColorIndex", "0");
    control.setAttribute("delayTime", Long.toString(centiseconds));
    addPalette(child(root, "LocalColorTable"), LcdImage.colours(shown));
    if (frames++ == 0) {
      IIOMetadataNode loop = child(child(root, "ApplicationExtensions"), "ApplicationExtension");
      loop.setAttribute("applicationID", "NETSCAPE");
      loop.setAttribute("authenticationCode", "2.0");
      loop.setUserObject(new byte[] {1, 0, 0});
    }
    try {
      metadata.mergeTree(format, root);
      writer.writeToSequence(new IIOImage(image, null, metadata), null);
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Each frame has its own, since V0 changes the colours. */
  private static void addPalette(IIOMetadataNode table, int[] colours) {
    table.setAttribute("sizeOfLocalColorTable", Integer.toString(colours.length));
    table.setAttribute("sortFlag", "FALSE");
    for (int i = 0; i < colours.length; i++) {
      IIOMetadataNode entry = child(table, "ColorTableEntry");
      entry.setAttribute("index", Integer.toString(i));
      entry.setAttribute("red", Integer.toString(colours[i] >> 16 & 0xff));
      entry.setAttribute("green", Integer.toString(colours[i] >> 8 & 0xff));
      entry.setAttribute("blue", Integer.toString(colours[i] & 0xff));
    }
  }

  private static IIOMetadataNode child(IIOMetadataNode parent, String name) {
    IIOMetadataNode child = new IIOMetadataNode(name);
    parent.appendChild(child);
    return child;
  }
}
