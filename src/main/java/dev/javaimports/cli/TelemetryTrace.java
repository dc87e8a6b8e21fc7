package dev.javaimports.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.javaimports.report.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Sends a run as one trace, with a span for each stage, to the agent's JSON endpoint. */
public final class TelemetryTrace {
  private static final String DEFAULT_AGENT = "http://localhost:8126";
  private static final String ENDPOINT = "/v0.3/traces";
  private static final int TIMEOUT_MILLIS = 300;

  private TelemetryTrace() {}

  static void send(Telemetry.Measures measures, @Nullable String agent) throws IOException {
    URI address = address(agent);
    byte[] body = json(measures).getBytes(UTF_8);
    if ("unix".equals(address.getScheme())) {
      putOverSocket(address.getPath(), body);
    } else {
      put(address, body);
    }
  }

  /** The endpoint's URL, or the socket's. */
  public static URI address(@Nullable String agent) {
    String base = agent == null || agent.isBlank() ? DEFAULT_AGENT : agent.strip();
    return URI.create(base.startsWith("unix:") ? base : base.replaceFirst("/*$", "") + ENDPOINT);
  }

  private static String json(Telemetry.Measures measures) {
    long trace = newId();
    long root = newId();
    long start = measures.stages().startMillis * 1_000_000;
    List<Json> spans = new ArrayList<>();
    spans.add(
        span("run", trace, root, start, measures.nanos())
            .and("error", measures.counts().getOrDefault("files.failed", 0) > 0 ? 1 : 0)
            .and("meta", measures.tags())
            .and("metrics", measures.counts()));
    for (StageTimer.Timing stage : measures.stages().timings) {
      spans.add(
          span(stage.stage(), trace, newId(), start + stage.startNanos(), stage.nanos())
              .and("parent_id", root));
    }
    return Json.text(List.of(spans));
  }

  private static Json span(String name, long trace, long id, long start, long nanos) {
    return Json.of("service", "javaimports")
        .and("name", "javaimports." + name)
        .and("resource", name)
        .and("trace_id", trace)
        .and("span_id", id)
        .and("start", start)
        .and("duration", nanos);
  }

  private static long newId() {
    return ThreadLocalRandom.current().nextLong(1, Long.MAX_VALUE);
  }

  private static void put(URI endpoint, byte[] body) throws IOException {
    HttpURLConnection http = (HttpURLConnection) endpoint.toURL().openConnection(Proxy.NO_PROXY);
    try {
      http.setConnectTimeout(TIMEOUT_MILLIS);
      http.setReadTimeout(TIMEOUT_MILLIS);
      http.setInstanceFollowRedirects(false);
      http.setRequestMethod("PUT");
      http.setRequestProperty("Content-Type", "application/json");
      http.setRequestProperty("X-Datadog-Trace-Count", "1");
      http.setDoOutput(true);
      http.setFixedLengthStreamingMode(body.length);
      try (OutputStream out = http.getOutputStream()) {
        out.write(body);
      }
      if (http.getResponseCode() / 100 != 2) {
        throw new IOException("the agent answered " + http.getResponseCode());
      }
    } finally {
      http.disconnect();
    }
  }

  /** The JDK's HTTP clients cannot use a Unix socket, which is how containers reach the agent. */
  private static void putOverSocket(String path, byte[] body) throws IOException {
    String head =
        ("PUT " + ENDPOINT + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n")
            + "Content-Type: application/json\r\nX-Datadog-Trace-Count: 1\r\n"
            + ("Content-Length: " + body.length + "\r\n\r\n");
    try (SocketChannel socket = SocketChannel.open(UnixDomainSocketAddress.of(path));
        Selector answer = Selector.open()) {
      OutputStream out = Channels.newOutputStream(socket);
      out.write(head.getBytes(UTF_8));
      out.write(body);
      // The agent drops the request if the socket is closed before it answers.
      socket.configureBlocking(false).register(answer, SelectionKey.OP_READ);
      answer.select(TIMEOUT_MILLIS);
    }
  }
}
