package dev.coglcd.studio;

import com.google.gson.Gson;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** An answer to a request. */
final class Reply {
  private static final Gson GSON = new Gson();
  private static final String JSON = "application/json; charset=utf-8";

  private final int status;
  private final String type;
  private final byte[] body;

  private Reply(int status, String type, byte[] body) {
    this.status = status;
    this.type = type;
    this.body = body;
  }

  static Reply of(String type, byte[] body) {
    return new Reply(200, type, body);
  }

  /** Takes maps, lists, arrays, strings and numbers. */
  static Reply json(Map<String, ?> value) {
    return of(JSON, encode(value));
  }

  static Reply error(int status, String message) {
    return new Reply(status, JSON, encode(Map.of("error", message)));
  }

  int status() {
    return status;
  }

  String type() {
    return type;
  }

  byte[] body() {
    return body;
  }

  private static byte[] encode(Map<String, ?> value) {
    return GSON.toJson(value).getBytes(StandardCharsets.UTF_8);
  }
}
