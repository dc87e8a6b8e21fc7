package dev.javaimports.cli;

import static dev.javaimports.cli.Desk.CART;
import static dev.javaimports.cli.Desk.FAULTY;
import static dev.javaimports.cli.Desk.FIXED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpServer;
import dev.javaimports.cli.arguments.Arguments;
import dev.javaimports.cli.arguments.Request;
import dev.javaimports.options.Option;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** Every listener here is on a loopback port, or a socket, that the test has opened. */
@Isolated("A run waits only briefly for its telemetry to be sent.")
class TelemetryIT {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
  private static final String FIX = "javaimports --fix-only " + CART;
  private static final List<String> STAGES =
      List.of("discover", "dependencies", "read", "resolve", "edit");

  /** The datagram format of Datadog's manual, for counts and timers. */
  private static final String DATAGRAM = "[\\w.]+:\\d+\\|(c|ms)\\|#[^|,]+(,[^|,]+)*";

  private final List<String> requests = new CopyOnWriteArrayList<>();
  private final List<String> bodies = new CopyOnWriteArrayList<>();
  private Desk desk;
  private DatagramSocket metrics;
  private HttpServer traces;

  @BeforeEach
  void startAgent(@TempDir Path temporary) throws IOException {
    metrics = new DatagramSocket(0, LOOPBACK);
    metrics.setSoTimeout(10_000);
    traces = HttpServer.create(new InetSocketAddress(LOOPBACK, 0), 0);
    traces.createContext(
        "/",
        exchange -> {
          bodies.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
          requests.add(
              (exchange.getRequestMethod() + " " + exchange.getRequestURI() + " ")
                  + exchange.getRequestHeaders().getFirst("Content-Type"));
          exchange.sendResponseHeaders(200, -1);
          exchange.close();
        });
    traces.start();
    desk = tracingTo(Desk.in(temporary), traces.getAddress().getPort());
    desk.write(CART, FAULTY);
  }

  @AfterEach
  void stopAgent() {
    metrics.close();
    traces.stop(0);
  }

  private static Desk tracingTo(Desk desk, int port) {
    return desk.with("DD_TRACE_AGENT_URL", "http://" + LOOPBACK.getHostAddress() + ":" + port);
  }

  private static String command(String flags, int metricsPort) {
    return (FIX + " " + flags + " --metrics-datadog-host " + LOOPBACK.getHostAddress())
        + (" -metrics-datadog-port=" + metricsPort);
  }

  /** Runs a command, and returns the metrics that arrive before a mark that is sent after it. */
  private List<String> metricsOf(String flags) throws IOException {
    assertThat(desk.sh(command(flags, metrics.getLocalPort())).quietOutput()).isEqualTo(FIXED);
    metrics.send(new DatagramPacket(new byte[1], 1, metrics.getLocalSocketAddress()));
    List<String> lines = new ArrayList<>();
    while (true) {
      DatagramPacket packet = new DatagramPacket(new byte[8192], 8192);
      metrics.receive(packet);
      if (packet.getLength() == 1) {
        return lines;
      }
      lines.addAll(new String(packet.getData(), 0, packet.getLength(), UTF_8).lines().toList());
    }
  }

  @Test
  void metricsAreCountsAndTimersInDogStatsdsFormat() throws IOException {
    List<String> lines = metricsOf("--metrics-enable");

    assertThat(lines).allMatch(line -> line.matches(DATAGRAM) && line.contains("mode:print"));
    assertThat(String.join("\n", lines))
        .contains("javaimports.runs:1|c", "javaimports.files.changed:1|c", "run.duration:")
        .contains(STAGES.stream().map(stage -> "stage:" + stage).toList())
        .doesNotContain("Cart", "shop", "ArrayList");
    assertThat(requests).isEmpty();
  }

  @Test
  void theEnvironmentsVersionReplacesOurs() throws IOException {
    desk = desk.with("DD_VERSION", "7");
    assertThat(metricsOf("--metrics-enable"))
        .isNotEmpty()
        .allSatisfy(line -> assertThat(line).containsOnlyOnce("version:").contains("version:7"));
  }

  @Test
  void aTraceHasASpanForEachStage() throws IOException {
    assertThat(metricsOf("--tracing-enable")).isEmpty();

    assertThat(requests).containsExactly("PUT /v0.3/traces application/json");
    assertThat(bodies.get(0)).doesNotContain("Cart", "shop", "ArrayList");
    List<JsonNode> spans = new ArrayList<>();
    new ObjectMapper().readTree(bodies.get(0)).get(0).forEach(spans::add);
    JsonNode root = spans.remove(0);
    long start = root.get("start").longValue();
    assertThat(start / 1_000_000)
        .isBetween(System.currentTimeMillis() - 3_600_000, System.currentTimeMillis());
    assertThat(root.get("meta").get("exit_code").textValue()).isEqualTo("0");
    assertThat(spans).map(span -> span.get("resource").textValue()).isEqualTo(STAGES);
    assertThat(spans).map(span -> span.get("span_id").longValue()).doesNotHaveDuplicates();
    for (JsonNode span : spans) {
      assertThat(span.get("service").textValue()).isEqualTo("javaimports");
      assertThat(span.get("trace_id")).isEqualTo(root.get("trace_id"));
      assertThat(span.get("parent_id")).isEqualTo(root.get("span_id"));
      assertThat(span.get("start").longValue() + span.get("duration").longValue())
          .isBetween(start, start + root.get("duration").longValue());
    }
  }

  @Test
  void itsClassesLoadOnlyWhenItIsOn() throws IOException {
    desk = desk.with("JAVAIMPORTS_OPTS", "-Xlog:class+load:file=classes");
    String[] names = {"cli.Telemetry", "com.timgroup.statsd", "java.net.HttpURLConnection"};

    assertThat(metricsOf("")).isEmpty();
    assertThat(requests).isEmpty();
    assertThat(desk.read("classes")).contains("cli.Main").doesNotContain(names);

    assertThat(metricsOf("--telemetry-enable")).isNotEmpty();
    assertThat(requests).hasSize(1);
    assertThat(desk.read("classes")).contains(names);
  }

  @Test
  void anAbsentAgentChangesNothing() {
    String command = command("--telemetry-enable", metrics.getLocalPort());
    stopAgent();

    assertThat(desk.sh(command).quietOutput()).isEqualTo(FIXED);
    assertThat(desk.sh(command + " -v").expect(0).err()).contains("Could not send the trace");
  }

  @Test
  void anAgentThatNeverAnswersDoesNotHoldTheRun() throws IOException {
    try (ServerSocket silent = new ServerSocket(0, 1, LOOPBACK)) {
      Desk waiting = tracingTo(desk, silent.getLocalPort());

      assertThat(waiting.sh(FIX + " --tracing-enable").quietOutput()).isEqualTo(FIXED);
    }
  }

  @Test
  void aTraceCanGoOverAUnixSocket() throws IOException {
    Path socket = desk.files().path("apm");
    try (ServerSocketChannel agent = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
      agent.bind(UnixDomainSocketAddress.of(socket)).configureBlocking(false);

      desk.with("DD_TRACE_AGENT_URL", "unix://" + socket)
          .sh(FIX + " --tracing-enable")
          .quietOutput();

      try (SocketChannel call = agent.accept()) {
        assertThat(new String(Channels.newInputStream(call).readAllBytes(), UTF_8))
            .startsWith("PUT /v0.3/traces HTTP/1.1\r\n")
            .matches("(?s).*}\\s*]\\s*]\\s*");
      }
    }
  }

  @Test
  void theDefaultPortsAreTheAgents() {
    assertThat(TelemetryTrace.address(null)).hasToString("http://localhost:8126/v0.3/traces");
    assertThat(
            new Request(new Arguments(List.of(), Desk.HOME))
                .options()
                .get(Option.METRICS_DATADOG_PORT))
        .isEqualTo(8125);
  }
}
