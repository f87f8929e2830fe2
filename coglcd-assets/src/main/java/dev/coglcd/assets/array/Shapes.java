package dev.coglcd.assets.array;

import dev.coglcd.InputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the ways in which an array's length can be divided. */
final class Shapes {
  /** Without a sign that an array is a font, only cells up to this size may repeat. */
  private static final int LARGEST_GLYPH = 48;

  private static final int MOST_BYTES_TO_GUESS = 32 << 10;
  private static final int MOST_GLYPHS = 1 << 16;
  private static final int MOST_ELONGATED = 16;

  private final String subject;
  private final Clues clues;
  private final List<Packing> packings;
  private final int length;

  Shapes(String subject, Clues clues, List<Packing> packings) {
    this.subject = subject;
    this.clues = clues;
    this.packings = packings;
    length = clues.bytes.length;
  }

  /** Returns the shapes with the size that the user gave. */
  List<Shape> given(Size size) {
    return fitting(new TreeMap<>(Map.of(0, size)), true);
  }

  /** Returns the shapes with the sizes that the source states. */
  List<Shape> stated() {
    NavigableMap<Integer, Size> sizes = new TreeMap<>(clues.sizes);
    sizes.putIfAbsent(0, sizes.firstEntry().getValue());
    return fitting(sizes, false);
  }

  private List<Shape> fitting(NavigableMap<Integer, Size> sizes, boolean byUser) {
    List<Shape> shapes = new ArrayList<>();
    for (Packing packing : packings) {
      add(shapes, divide(sizes, packing, byUser), packing);
    }
    Size size = sizes.firstEntry().getValue();
    boolean tight = length == ((long) size.width() * size.height() + 7) / 8;
    if (tight && sizes.size() == 1 && (clues.fromImage2cpp || (byUser && shapes.isEmpty()))) {
      packings.stream()
          .filter(packing -> packing.layout() == Layout.ROWS && !packing.gray())
          .filter(packing -> packing.length(size.width(), size.height()) != length)
          .forEach(packing -> shapes.add(new Shape(List.of(size), packing, true)));
    }
    if (shapes.isEmpty()) {
      throw misfit(sizes, byUser);
    }
    // One whole picture is a better account of the length than several of them.
    int fewest = shapes.stream().mapToInt(shape -> shape.cells().size()).min().orElseThrow();
    return shapes.stream().filter(shape -> fewest > 1 || shape.cells().size() == 1).toList();
  }

  private @Nullable List<Size> divide(
      NavigableMap<Integer, Size> sizes, Packing packing, boolean mayBeGlyphs) {
    List<Size> cells = new ArrayList<>();
    for (Map.Entry<Integer, Size> part : sizes.entrySet()) {
      int count = cellsIn(lengthFrom(sizes, part.getKey()), part.getValue(), packing, mayBeGlyphs);
      if (count == 0) {
        return null;
      }
      cells.addAll(Collections.nCopies(count, part.getValue()));
    }
    return cells;
  }

  private int cellsIn(int bytes, Size size, Packing packing, boolean mayBeGlyphs) {
    long each = packing.length(size.width(), size.height());
    if (bytes / each > MOST_GLYPHS) {
      return 0;
    }
    boolean repeats =
        clues.font
            || each == clues.glyphLength
            || (mayBeGlyphs && Math.max(size.width(), size.height()) <= LARGEST_GLYPH);
    return bytes == each || (repeats && bytes % each == 0) ? (int) (bytes / each) : 0;
  }

  private int lengthFrom(NavigableMap<Integer, Size> sizes, int offset) {
    Integer next = sizes.higherKey(offset);
    return (next == null ? length : next) - offset;
  }

  private InputException misfit(NavigableMap<Integer, Size> sizes, boolean byUser) {
    Map.Entry<Integer, Size> part =
        sizes.entrySet().stream()
            .filter(each -> fitsNoPacking(lengthFrom(sizes, each.getKey()), each.getValue()))
            .findFirst()
            .orElse(sizes.firstEntry());
    Size size = part.getValue();
    int found = lengthFrom(sizes, part.getKey());
    List<Long> needed =
        packings.stream().map(each -> each.length(size.width(), size.height())).distinct().toList();
    boolean grayFits =
        packings.stream()
            .anyMatch(each -> each.withGray(true).length(size.width(), size.height()) == found);
    String advice = byUser ? "check --size" : "values were lost or added, so copy it again";
    return new InputException(
        (sizes.size() == 1 ? "" : "the part from byte " + part.getKey() + " of ")
            + subject
            + " has "
            + found
            + (clues.header == null ? " bytes, but " : " bytes of data, but ")
            + size
            + " needs "
            + needed.stream().map(String::valueOf).collect(Collectors.joining(" or "))
            + ": "
            + (grayFits ? "add --gray if it has two bits a dot" : advice));
  }

  private boolean fitsNoPacking(int bytes, Size size) {
    return packings.stream().allMatch(packing -> cellsIn(bytes, size, packing, false) == 0);
  }

  /** Returns the shapes with a size that a name or a free comment mentions; perhaps none. */
  List<Shape> mentioned() {
    List<Shape> shapes = new ArrayList<>();
    for (Size size : clues.mentionedSizes) {
      for (Packing packing : packings) {
        long each = packing.length(size.width(), size.height());
        if (!clues.font || clues.glyphLength == 0 || each == clues.glyphLength) {
          add(shapes, divide(new TreeMap<>(Map.of(0, size)), packing, true), packing);
        }
      }
    }
    return shapes;
  }

  /** Returns every shape of plausible proportions. */
  List<Shape> guessed() {
    List<Shape> shapes = new ArrayList<>();
    if (clues.glyphLength > 0 && length <= MOST_BYTES_TO_GUESS * 8) {
      guess(shapes, clues.glyphLength, 2);
    }
    if ((shapes.isEmpty() || !clues.font) && length <= MOST_BYTES_TO_GUESS) {
      guess(shapes, length, MOST_ELONGATED);
    }
    if (shapes.isEmpty()) {
      throw new InputException(
          "cannot tell the size of " + subject + " from its " + length + " bytes: give --size");
    }
    return shapes;
  }

  private void guess(List<Shape> shapes, int cellLength, int elongation) {
    for (Packing packing : packings) {
      for (int bytes = 1; bytes <= cellLength; bytes++) {
        int along = bytes * packing.dotsPerByte();
        int across = cellLength / bytes;
        if (cellLength % bytes == 0
            && Math.max(along, across) <= elongation * Math.min(along, across)) {
          Size size =
              packing.layout().isVertical() ? new Size(across, along) : new Size(along, across);
          add(shapes, Collections.nCopies(length / cellLength, size), packing);
        }
      }
    }
  }

  private static void add(List<Shape> shapes, @Nullable List<Size> cells, Packing packing) {
    if (cells != null) {
      shapes.add(new Shape(cells, packing, false));
    }
  }
}
