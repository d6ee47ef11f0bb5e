package dev.framewise.tour;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import dev.framewise.Events;
import dev.framewise.FrameLoop;
import dev.framewise.OnReceive;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;

/** An HTTP response is a stream of one value, and {@code recover} gives another if it fails. */
final class HttpRequests {
  private final HttpClient client;
  private final URI address;
  private final CountDownLatch shown = new CountDownLatch(1);

  HttpRequests(HttpClient client, URI address) {
    this.client = client;
    this.address = address;
  }

  Events<String> body() {
    HttpRequest request = HttpRequest.newBuilder(address).timeout(Duration.ofSeconds(30)).build();
    return Events.from(client.sendAsync(request, HttpResponse.BodyHandlers.ofString()))
        .map(HttpRequests::requireOk)
        .recover(failure -> "no news (" + failure.getMessage() + ")");
  }

  private static String requireOk(HttpResponse<String> response) {
    if (response.statusCode() != 200) {
      throw new IllegalStateException("status " + response.statusCode());
    }
    return response.body();
  }

  @OnReceive("body")
  void show(String text) {
    System.out.println(text);
    shown.countDown();
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    HttpServer server = startServer();
    HttpClient client = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
    try (FrameLoop loop = FrameLoop.start()) {
      for (String path : List.of("/news", "/missing")) {
        System.out.println("> GET " + path);
        URI address = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + path);
        HttpRequests page = new HttpRequests(client, address);
        HttpRequestsObserver.of(loop, page);
        page.shown.await();
      }
    } finally {
      server.stop(0);
    }
  }

  private static HttpServer startServer() throws IOException {
    HttpServer server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    server.createContext(
        "/news",
        exchange -> {
          try (exchange) {
            byte[] body = "all quiet".getBytes(UTF_8);
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
          }
        });
    server.start();
    return server;
  }
}
