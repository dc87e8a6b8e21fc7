package dev.javaimports.cli;

import dev.javaimports.cli.arguments.Help;
import dev.javaimports.cli.arguments.Request;
import dev.javaimports.engine.result.Verdict;
import dev.javaimports.options.Option;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * Tells a Datadog agent about a finished run: timings and counts, and no name or text of any file.
 * Nothing here can fail the run, or hold it beyond a short deadline.
 */
final class Telemetry {
  /** This limits the wait for a name server. The sockets have shorter limits of their own. */
  private static final long DEADLINE_MILLIS = 2_000;

  /** The figures of a run that are sent. */
  record Measures(
      StageTimer stages, long nanos, Map<String, Integer> counts, Map<String, String> tags) {}

  private interface Delivery {
    void run() throws IOException;
  }

  private Telemetry() {}

  static void send(
      Request request, StageTimer stages, Verdict verdict, int status, Streams streams) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    counts.put("files", verdict.files());
    counts.put("files.changed", verdict.changed());
    counts.put("files.failed", verdict.failed());
    counts.put("names.unresolved", verdict.unresolved());
    Map<String, String> tags = new LinkedHashMap<>();
    tags.put("version", Help.version());
    String modeOnDisk = request.has(Option.REPLACE) ? "replace" : "check";
    tags.put("mode", request.prints() ? "print" : modeOnDisk);
    tags.put("exit_code", String.valueOf(status));
    Measures measures = new Measures(stages, stages.elapsedNanos(), counts, tags);

    List<Thread> senders = new ArrayList<>();
    if (request.sendsMetrics()) {
      String host = request.options().get(Option.METRICS_DATADOG_HOST);
      Delivery metrics =
          () ->
              TelemetryMetrics.send(
                  measures, host, request.options().get(Option.METRICS_DATADOG_PORT));
      senders.add(start("metrics", metrics, request, streams));
    }
    if (request.sendsTraces()) {
      Delivery trace = () -> TelemetryTrace.send(measures, System.getenv("DD_TRACE_AGENT_URL"));
      senders.add(start("trace", trace, request, streams));
    }
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(DEADLINE_MILLIS);
    try {
      for (Thread sender : senders) {
        TimeUnit.NANOSECONDS.timedJoin(sender, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static Thread start(String what, Delivery delivery, Request request, Streams streams) {
    Thread thread =
        new Thread(
            () -> {
              try {
                delivery.run();
              } catch (IOException | RuntimeException e) {
                if (request.has(Option.VERBOSE)) {
                  streams.say("Could not send the " + what + ": " + e);
                }
              }
            });
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
