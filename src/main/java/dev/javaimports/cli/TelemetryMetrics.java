package dev.javaimports.cli;

import com.timgroup.statsd.NonBlockingStatsDClientBuilder;
import com.timgroup.statsd.StatsDClient;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.Objects;

/** Sends timings and counts over DogStatsD. */
final class TelemetryMetrics {
  private TelemetryMetrics() {}

  static void send(Telemetry.Measures measures, String host, int port) throws IOException {
    InetSocketAddress agent = new InetSocketAddress(InetAddress.getByName(host), port);
    // The client adds a version tag of its own from this variable.
    boolean hasVersion = !Objects.requireNonNullElse(System.getenv("DD_VERSION"), "").isBlank();
    String[] tags =
        measures.tags().entrySet().stream()
            .filter(tag -> !(hasVersion && tag.getKey().equals("version")))
            .map(tag -> tag.getKey() + ":" + tag.getValue())
            .toArray(String[]::new);
    // Only a blocking client empties its queue when it is closed.
    try (StatsDClient client =
        new NonBlockingStatsDClientBuilder()
            .prefix("javaimports")
            .addressLookup(() -> agent)
            .constantTags(tags)
            .blocking(true)
            .enableAggregation(false)
            .enableTelemetry(false)
            .originDetectionEnabled(false)
            .build()) {
      client.count("runs", 1);
      measures.counts().forEach((name, count) -> client.count(name, count.longValue()));
      client.time("run.duration", measures.nanos() / 1_000_000);
      Map<String, Long> stages = measures.stages().millis();
      stages.forEach((stage, millis) -> client.time("stage.duration", millis, "stage:" + stage));
    }
  }
}
