package dev.coglcd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** One run of the command line in this JVM. */
record Run(int status, String out, String err) {
  static Run of(Object... args) {
    return withInput(InputStream.nullInputStream(), args);
  }

  static Run withInput(InputStream in, Object... args) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var streams =
        new Streams(
            in,
            new PrintStream(out, true, StandardCharsets.UTF_8),
            new PrintStream(err, true, StandardCharsets.UTF_8),
            false);
    int status =
        Main.run(streams, Arrays.stream(args).map(Object::toString).toArray(String[]::new));
    return new Run(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  Run succeeded() {
    assertThat(status).as(err).isZero();
    return this;
  }

  /** Asserts the status, and a short message without a stack trace that has these words. */
  Run failed(int expectedStatus, String... words) {
    assertThat(status).as(err).isEqualTo(expectedStatus);
    assertThat(err).contains(words).doesNotContain("Exception", "unexpected");
    assertThat(err.lines().count()).as(err).isBetween(1L, 2L);
    return this;
  }
}
