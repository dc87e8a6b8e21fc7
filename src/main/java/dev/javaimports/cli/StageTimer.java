package dev.javaimports.cli;

import dev.javaimports.engine.result.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Times the stages of a run, and shows those of a long run on a terminal. */
final class StageTimer implements Progress {
  private static final int FEWEST_FILES_FOR_PROGRESS = 100;
  private static final long REDRAW_NANOS = 100_000_000;

  /** A stage that has run. Its start counts from the start of the run. */
  record Timing(String stage, long startNanos, long nanos) {}

  private final Streams streams;
  final long startMillis = System.currentTimeMillis();
  private final long startNanos = System.nanoTime();
  final List<Timing> timings = new ArrayList<>();
  private long stageStart;
  private String stage = "";
  private boolean showsProgress;
  private int files;
  private int finishedFiles;
  private int lineWidth;
  private long drawnNanos = startNanos - REDRAW_NANOS;

  StageTimer(Streams streams) {
    this.streams = streams;
  }

  void expect(int more) {
    files += more;
    showsProgress = files >= FEWEST_FILES_FOR_PROGRESS && hasTerminal();
  }

  /** Java cannot ask this about standard error. The launcher can, and Linux shows it. */
  private static boolean hasTerminal() {
    try {
      return Boolean.getBoolean("javaimports.terminal")
          || Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
              .toString()
              .matches("/dev/(pts/|tty).*");
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public synchronized void advance(int more) {
    finishedFiles += more;
  }

  synchronized void clearProgress() {
    if (showsProgress) {
      streams.sayRaw("\r" + " ".repeat(lineWidth) + "\r");
    }
  }

  @Override
  public void stageStarted(String name) {
    stage = name;
    stageStart = elapsedNanos();
  }

  @Override
  public void stageFinished(String name) {
    timings.add(new Timing(name, stageStart, elapsedNanos() - stageStart));
  }

  @Override
  public void filesDone(int done, int total) {
    if (showsProgress) {
      redraw(done, total);
    }
  }

  private synchronized void redraw(int done, int total) {
    if (System.nanoTime() - drawnNanos >= REDRAW_NANOS) {
      drawnNanos = System.nanoTime();
      String text =
          finishedFiles + " of " + files + " files done; " + stage + " " + done + "/" + total;
      lineWidth = Math.max(lineWidth, text.length());
      streams.sayRaw("\r" + text + " ".repeat(lineWidth - text.length()));
    }
  }

  long elapsedNanos() {
    return System.nanoTime() - startNanos;
  }

  /** The time of each stage over all targets. */
  Map<String, Long> millis() {
    Map<String, Long> totals = new LinkedHashMap<>();
    timings.forEach(timing -> totals.merge(timing.stage(), timing.nanos(), Long::sum));
    totals.replaceAll((name, nanos) -> nanos / 1_000_000);
    return totals;
  }
}
