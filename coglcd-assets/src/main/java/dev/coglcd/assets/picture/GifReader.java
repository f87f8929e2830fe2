package dev.coglcd.assets.picture;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;

/** Lays a GIF's patches over one another, as browsers do: its background counts as transparent. */
final class GifReader implements FrameReader {
  private static final int MILLIS_PER_TICK = 10;
  private static final int IMAGE = 0x2c;
  private static final int EXTENSION = 0x21;
  private static final int SCREEN_FLAGS_AT = 10;

  private final ImageInputStream in;
  private final String name;
  private final ImageReader reader = Decoders.builtIn("gif");
  private int width;
  private int height;
  private byte[] screen = {};
  private int index;
  private long nextBlock;

  GifReader(ImageInputStream in, String name) throws IOException {
    this.in = in;
    this.name = name;
    in.seek(SCREEN_FLAGS_AT);
    nextBlock = SCREEN_FLAGS_AT + 3L + paletteLength(in.readUnsignedByte());
    in.seek(0);
    reader.setInput(in, false, false);
    IIOMetadataNode size = node(reader.getStreamMetadata(), "LogicalScreenDescriptor");
    width = number(size, "logicalScreenWidth");
    height = number(size, "logicalScreenHeight");
  }

  @Override
  public @Nullable Frame next() throws IOException {
    if (!passWholeImage()) {
      return null;
    }
    IIOMetadata metadata = reader.getImageMetadata(index);
    IIOMetadataNode place = node(metadata, "ImageDescriptor");
    IIOMetadataNode control = node(metadata, "GraphicControlExtension");
    int left = number(place, "imageLeftPosition");
    int top = number(place, "imageTopPosition");
    Picture.requireSize(reader.getWidth(index), reader.getHeight(index), name);
    if (index == 0) {
      width = Math.max(width, left + reader.getWidth(0));
      height = Math.max(height, top + reader.getHeight(0));
      Picture.requireSize(width, height, name);
      screen = new byte[width * height];
      Arrays.fill(screen, (byte) Picture.WHITE);
    }
    byte[] shown = screen.clone();
    paint(reader.read(index++), left, top, shown, control.getAttribute("disposalMethod"));
    long ticks = number(control, "delayTime");
    return new Frame(
        new Picture(width, height, shown),
        ticks == 0 ? Optional.empty() : Optional.of(Duration.ofMillis(ticks * MILLIS_PER_TICK)));
  }

  /** Draws a patch on the frame, and leaves in {@code screen} what the next frame starts from. */
  private void paint(BufferedImage patch, int left, int top, byte[] shown, String disposal) {
    boolean erased = disposal.equals("restoreToBackgroundColor");
    boolean undone = disposal.equals("restoreToPrevious");
    for (int y = 0; y < Math.min(patch.getHeight(), height - top); y++) {
      for (int x = 0; x < Math.min(patch.getWidth(), width - left); x++) {
        int at = (top + y) * width + left + x;
        int argb = patch.getRGB(x, y);
        if (argb >>> 24 != 0) {
          shown[at] = Luma.ofArgb(argb);
        }
        if (!undone) {
          screen[at] = erased ? (byte) Picture.WHITE : shown[at];
        }
      }
    }
  }

  // The decoder takes a file that is cut off for one that has ended, so the blocks are walked here.
  private boolean passWholeImage() throws IOException {
    long decoderPosition = in.getStreamPosition();
    in.seek(nextBlock);
    int type = in.read();
    for (; type == EXTENSION; type = in.read()) {
      passSubBlocks();
    }
    if (type == IMAGE) {
      in.skipBytes(4 * Short.BYTES);
      in.skipBytes(paletteLength(in.readUnsignedByte()));
      passSubBlocks();
    }
    nextBlock = in.getStreamPosition();
    in.seek(decoderPosition);
    return type == IMAGE;
  }

  /** Passes an extension's label or an image's code size, and the data after it. */
  private void passSubBlocks() throws IOException {
    for (int length = 1; length > 0; length = in.readUnsignedByte()) {
      in.skipBytes(length);
    }
  }

  private static int paletteLength(int flags) {
    return (flags & 0x80) == 0 ? 0 : 3 * (2 << (flags & 7));
  }

  private static IIOMetadataNode node(IIOMetadata metadata, String tag) {
    var root = (IIOMetadataNode) metadata.getAsTree(metadata.getNativeMetadataFormatName());
    return (IIOMetadataNode) root.getElementsByTagName(tag).item(0);
  }

  private static int number(IIOMetadataNode node, String attribute) {
    return Integer.parseInt(node.getAttribute(attribute));
  }
}
