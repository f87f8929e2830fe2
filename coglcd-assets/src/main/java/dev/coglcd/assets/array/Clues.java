package dev.coglcd.assets.array;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the comments, names and headers around an array say about it. */
final class Clues {
  static final Packing XBM = Packing.of(Layout.ROWS).withMsbFirst(false);

  private static final int LONGEST_REMARK = 2000;
  private static final String SIZE = "([1-9]\\d{0,3}) ?[xX×*] ?([1-9]\\d{0,3})(?!\\d)";
  private static final Pattern ANY_SIZE = Pattern.compile("(?<!\\d)" + SIZE);
  private static final Pattern ZIMO_SIZE =
      Pattern.compile("宽度? ?[xX×*] ?高度? ?(?:\\(像素\\))? ?[=:] ?" + SIZE);
  private static final Pattern IMAGE2CPP_SIZE = Pattern.compile("' ?, ?" + SIZE + " ?px");
  private static final Pattern OWN_GLYPH =
      Pattern.compile(" U\\+\\p{XDigit}+, (\\d{1,4}) by (\\d{1,4})");
  private static final Pattern LABEL_AFTER = Pattern.compile("\"(.)\" ?, ?\\d+");
  private static final Pattern LABEL_BEFORE = Pattern.compile("文字 ?: ?(.?) ?--|^\"(.)\"$");

  /** The data, without a header. */
  byte[] bytes;

  /** The sizes that a tool stated, by the offset from which each holds. */
  final NavigableMap<Integer, Size> sizes = new TreeMap<>();

  /** Sizes that a name or a free comment mentions, and that may mean something else. */
  final Set<Size> mentionedSizes = new LinkedHashSet<>();

  /** The characters that the glyphs are labelled with, in order. */
  final List<Integer> labels = new ArrayList<>();

  /** The packing that a tool stated in a form that can be trusted. */
  @Nullable Packing packing;

  @Nullable Image2LcdHeader header;
  @Nullable Layout mentionedLayout;
  @Nullable Boolean mentionedMsbFirst;
  boolean fromImage2cpp;

  /** Whether the array is known to be a series of glyphs. */
  boolean font;

  /** The bytes of each glyph, where labels or a second dimension show it; otherwise 0. */
  int glyphLength;

  Clues(Listing listing, Map<String, Long> defines) {
    bytes = listing.bytes();
    for (Listing.Remark remark : listing.remarks) {
      PackingComment own = remark.offset() == 0 ? PackingComment.parse(remark.text()) : null;
      if (own != null) {
        state(own.size(), own.packing());
      }
    }
    if (packing != null) {
      for (Listing.Remark remark : listing.remarks) {
        Matcher glyph = OWN_GLYPH.matcher(remark.text());
        if (glyph.lookingAt()) {
          sizes.put(remark.offset(), Size.of(glyph));
        }
      }
      return;
    }
    for (Listing.Remark remark : listing.remarks) {
      String text = remark.text().substring(0, Math.min(remark.text().length(), LONGEST_REMARK));
      read(
          remark.offset(),
          Normalizer.normalize(text, Normalizer.Form.NFKC).replaceAll("\\s+", " "));
    }
    mention(listing.name);
    readDefines(listing, defines);
    readHeader(listing);
    font |= !labels.isEmpty();
    if (!labels.isEmpty() && bytes.length % labels.size() == 0) {
      glyphLength = bytes.length / labels.size();
    } else if (listing.rowLength > 0 && bytes.length % listing.rowLength == 0) {
      glyphLength = (int) listing.rowLength;
    }
  }

  private void state(Size size, Packing stated) {
    sizes.clear();
    sizes.put(0, size);
    packing = stated;
  }

  private void read(int offset, String text) {
    if (offset == 0 || offset < bytes.length) {
      // A later size replaces an earlier one: Zimo221 adds the padded size.
      for (Matcher found = ZIMO_SIZE.matcher(text); found.find(); ) {
        sizes.put(offset, Size.of(found));
      }
      for (Matcher found = IMAGE2CPP_SIZE.matcher(text); found.find(); ) {
        sizes.put(offset, Size.of(found));
        fromImage2cpp = true;
      }
      Matcher before = LABEL_BEFORE.matcher(text.strip());
      if (before.find()) {
        String label = before.group(before.group(1) == null ? 2 : 1);
        labels.add(label.isEmpty() ? ' ' : label.codePointAt(0));
      }
    }
    Matcher after = LABEL_AFTER.matcher(text);
    if (offset > 0 && after.find()) {
      labels.add(after.group(1).codePointAt(0));
    }
    if (offset == 0) {
      mention(text);
      readMode(text);
    }
  }

  private void mention(String text) {
    ANY_SIZE
        .matcher(text)
        .results()
        .limit(8)
        .forEach(m -> mentionedSizes.add(Size.parse(m.group())));
  }

  private void readMode(String text) {
    for (Layout layout : Layout.values()) {
      mentionedLayout = text.contains(layout.chineseName()) ? layout : mentionedLayout;
    }
    if (text.contains("纵向取模") || text.contains("横向取模")) {
      mentionedLayout = text.contains("纵向取模") ? Layout.PAGES : Layout.ROWS;
      if (text.contains("字模格式")) {
        packing = Packing.of(mentionedLayout).withMsbFirst(!text.contains("字节倒序"));
      }
    }
    if (text.matches(".*(顺向|高位在前|字节正序).*")) {
      mentionedMsbFirst = true;
    } else if (text.matches(".*(逆向|低位在前|字节倒序).*")) {
      mentionedMsbFirst = false;
    }
  }

  private void readDefines(Listing listing, Map<String, Long> defines) {
    String name = listing.name.toLowerCase(Locale.ROOT);
    String stem = name.replaceFirst("_?(bits|bmp|bitmap|data)$", "");
    for (String prefix : List.of(name + "_", stem + "_", stem, "")) {
      long width = defines.getOrDefault(prefix + "width", 0L);
      long height = defines.getOrDefault(prefix + "height", 0L);
      if (Math.min(width, height) < 1 || Math.max(width, height) > Character.MAX_VALUE) {
        continue;
      }
      Size size = new Size((int) width, (int) height);
      if (name.equals(prefix + "bits")) {
        state(size, XBM);
        bytes = listing.type == Listing.Type.SHORT ? withoutShortPadding(size) : bytes;
      } else if (prefix.isEmpty()) {
        mentionedSizes.add(size);
      } else if (sizes.isEmpty()) {
        sizes.put(0, size);
      }
      return;
    }
  }

  private byte[] withoutShortPadding(Size size) {
    int padded = (size.width() + 15) / 16 * 2;
    int used = (size.width() + 7) / 8;
    if (bytes.length != (long) padded * size.height()) {
      return bytes;
    }
    byte[] rows = new byte[used * size.height()];
    for (int y = 0; y < size.height(); y++) {
      System.arraycopy(bytes, y * padded, rows, y * used, used);
    }
    return rows;
  }

  private void readHeader(Listing listing) {
    boolean named = listing.name.startsWith("gImage");
    Image2LcdHeader found = null;
    for (Listing.Remark remark : listing.remarks) {
      found =
          found == null && remark.offset() == 0 ? Image2LcdHeader.inComment(remark.text()) : found;
    }
    if (found != null && (named || found.describes(bytes.length))) {
      header = found;
    } else if (sizes.isEmpty()) {
      found = Image2LcdHeader.leading(bytes);
      long total = Math.max(listing.declaredLength, bytes.length);
      if (found != null
          && (found.describes(bytes.length - Image2LcdHeader.LENGTH)
              || (named && found.roughlyDescribes(total - Image2LcdHeader.LENGTH)))) {
        header = found;
        bytes = Arrays.copyOfRange(bytes, Image2LcdHeader.LENGTH, bytes.length);
      }
    }
    if (header != null) {
      state(header.size(), header.packing());
    }
  }
}
