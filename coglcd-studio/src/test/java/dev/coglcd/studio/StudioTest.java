package dev.coglcd.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.coglcd.Display;
import dev.coglcd.InputException;
import dev.coglcd.bus.BusKind;
import dev.coglcd.emulator.VirtualModule;
import dev.coglcd.profile.Modules;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The server, without a browser. BrowserIT drives the page. */
class StudioTest {
  private static final HttpClient CLIENT = HttpClient.newHttpClient();
  private final Studio studio = Studio.start(0);
  private final String ownHost = "Host: " + studio.address().getAuthority();

  @AfterEach
  void stop() {
    studio.close();
  }

  private String raw(String requestLine, String... headers) throws IOException {
    try (Socket socket = new Socket(studio.address().getHost(), studio.address().getPort())) {
      String request =
          requestLine
              + " HTTP/1.1\r\n"
              + String.join("\r\n", headers)
              + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
      socket.shutdownOutput();
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private JsonObject call(String route, String body) throws Exception {
    HttpRequest.Builder request = HttpRequest.newBuilder(studio.address().resolve("api/" + route));
    if (body != null) {
      request.POST(HttpRequest.BodyPublishers.ofString(body));
    }
    return JsonParser.parseString(
            CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString()).body())
        .getAsJsonObject();
  }

  @Test
  void servesItsPageOnLoopbackUnderAPolicy() throws IOException {
    assertThat(InetAddress.getByName(studio.address().getHost()).isLoopbackAddress()).isTrue();
    assertThat(raw("GET /", ownHost))
        .startsWith("HTTP/1.1 200")
        .containsIgnoringCase("content-security-policy: default-src 'none'")
        .contains("coglcd studio");
  }

  @Test
  void refusesAForeignHostOrOrigin() throws IOException {
    int port = studio.address().getPort();
    assertThat(raw("GET /", "Host: other.example:" + port)).startsWith("HTTP/1.1 403");
    assertThat(raw("GET /", "Accept: */*")).startsWith("HTTP/1.1 40");
    for (String header :
        List.of(
            "Origin: http://other.example",
            "Origin: null",
            "Origin: http://127.0.0.1:1",
            "Sec-Fetch-Site: cross-site")) {
      assertThat(raw("GET /api/setup", ownHost, header)).as(header).startsWith("HTTP/1.1 403");
    }
    assertThat(raw("GET /api/setup", "Host: localhost:" + port, "Origin: http://localhost:" + port))
        .startsWith("HTTP/1.1 200");
  }

  @Test
  void noRequestNamesAFile(@TempDir Path folder) throws Exception {
    for (String path :
        List.of("/../module-info.class", "/Studio.class", "/%2e%2e/studio/main.js")) {
      assertThat(raw("GET " + path, ownHost)).startsWith("HTTP/1.1 404");
    }
    Path profile = Files.writeString(folder.resolve("mine.profile"), "extends = jlx19296g");
    assertThat(call("firmware?bus=spi&module=" + profile, null).get("error").getAsString())
        .contains("unknown module");
    assertThat(call("replay?name=x&capture=" + profile, "").get("error").getAsString())
        .contains("no longer has that file");
  }

  @Test
  void anUploadPastTheLimitIsRefusedFromItsHeaderAndTheServerLivesOn() throws IOException {
    assertThat(raw("POST /api/capture", ownHost, "Content-Length: 300000000"))
        .startsWith("HTTP/1.1 413")
        .contains("256 MiB");
    assertThat(raw("GET /", ownHost)).startsWith("HTTP/1.1 200");
  }

  @Test
  void aBadUploadIsNamedAsTheUserKnowsIt() throws Exception {
    assertThat(call("picture?name=cat.png", "no picture").get("error").getAsString())
        .contains("cat.png")
        .doesNotContain("upload");
  }

  @Test
  void aBusyPortSaysSo() {
    assertThatThrownBy(() -> Studio.start(studio.address().getPort()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("already in use", "--port");
  }

  @Test
  void aProgramRunsOnBesideAStalledPageAndTheNextPollSeesItsLastFrame() throws Exception {
    VirtualModule module = VirtualModule.of(Modules.JLX12864G_109);
    try (Socket stalled = new Socket(studio.address().getHost(), studio.address().getPort());
        Display lcd =
            Display.open(module.profile(), studio.watch(module, module.bus(BusKind.SPI)))) {
      stalled
          .getOutputStream()
          .write(
              ("GET /api/live HTTP/1.1\r\n" + ownHost + "\r\n\r\n")
                  .repeat(200)
                  .getBytes(StandardCharsets.UTF_8));
      for (int x = 0; x < 128; x++) {
        lcd.canvas().pixel(x, 0);
        lcd.flush();
      }
      JsonArray latest = new JsonArray();
      for (int poll = 0; poll < 500 && !latest.toString().startsWith("[[128,"); poll++) {
        Thread.sleep(10);
        latest = call("live", null).getAsJsonArray("flushes");
      }
      assertThat(latest.get(0).toString()).isEqualTo("[128,1,1,26000]");
      assertThat(call("live", null).getAsJsonObject("glass").get("dots").getAsString())
          .startsWith("3".repeat(128) + "0");
    }
  }
}
