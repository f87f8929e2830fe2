package dev.coglcd.internal;

import dev.coglcd.InputException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * The encoding of users' text: UTF-8 or UTF-16, with or without a byte-order mark, or GB18030,
 * which contains GBK.
 *
 * @param charset the encoding
 * @param markLength the length in bytes of the byte-order mark, to be skipped
 */
public record TextDecoding(Charset charset, int markLength) {
  /** Decodes a whole text. Its line ends become {@code \n}. */
  public static String decode(byte[] bytes, String name) {
    TextDecoding found = detect(bytes, bytes.length, true);
    ByteBuffer content = ByteBuffer.wrap(bytes, found.markLength, bytes.length - found.markLength);
    try {
      String text = found.charset.newDecoder().decode(content).toString();
      return text.replace("\r\n", "\n").replace('\r', '\n');
    } catch (CharacterCodingException e) {
      throw new InputException(name + " is not UTF-8, UTF-16 or GBK text: save it as UTF-8", e);
    }
  }

  /**
   * Tells the encoding from the first bytes.
   *
   * @param whole false if more bytes follow, so that the last character may be cut
   */
  public static TextDecoding detect(byte[] head, int length, boolean whole) {
    if (startsWith(head, length, 0xef, 0xbb, 0xbf)) {
      return new TextDecoding(StandardCharsets.UTF_8, 3);
    }
    if (startsWith(head, length, 0xff, 0xfe)) {
      return new TextDecoding(StandardCharsets.UTF_16LE, 2);
    }
    if (startsWith(head, length, 0xfe, 0xff)) {
      return new TextDecoding(StandardCharsets.UTF_16BE, 2);
    }
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > length / 8) {
      return new TextDecoding(
          zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, 0);
    }
    boolean utf8 =
        !StandardCharsets.UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(head, 0, length), CharBuffer.allocate(length), whole)
            .isError();
    return new TextDecoding(utf8 ? StandardCharsets.UTF_8 : Charset.forName("GB18030"), 0);
  }

  private static boolean startsWith(byte[] head, int length, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= length || (head[i] & 0xff) != mark[i]) {
        return false;
      }
    }
    return true;
  }
}
