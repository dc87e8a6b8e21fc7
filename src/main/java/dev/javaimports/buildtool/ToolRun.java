package dev.javaimports.buildtool;

import dev.javaimports.files.Unlinked;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One start of a build tool, with a temporary folder. Neither outlives this object, even if the JVM
 * gets a signal that it can catch.
 */
public final class ToolRun implements AutoCloseable {
  private static final int MOST_MINUTES = 10;
  private static final long POLL_MILLIS = 100;
  private static final int MOST_POLLS_AFTER_SIGNAL = 10;

  /** Is told of each short wait for the tool, and ends the waiting by throwing. */
  public interface Timeout {
    void afterWaiting(long millis) throws IOException;
  }

  private final Thread hook = new Thread(this::end, "end the build tool");
  private final Set<ProcessHandle> processes = new LinkedHashSet<>();
  private @Nullable Path folder;
  private boolean hasEnded;

  /** The temporary folder, which is made when it is first asked for. */
  public synchronized Path folder() throws IOException {
    if (hasEnded) {
      throw new InterruptedIOException("interrupted");
    }
    if (folder == null) {
      try {
        Runtime.getRuntime().addShutdownHook(hook);
      } catch (IllegalStateException e) {
        awaitHalt();
      }
      folder = Files.createTempDirectory("javaimports");
    }
    return folder;
  }

  /** Runs the tool with no input, and returns its exit code. */
  public int execute(ProcessBuilder command, Timeout timeout) throws IOException {
    Process tool = start(command);
    try {
      for (long waited = 0;
          !tool.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
          waited += POLL_MILLIS) {
        timeout.afterWaiting(POLL_MILLIS);
        if (waited > TimeUnit.MINUTES.toMillis(MOST_MINUTES)) {
          throw new IOException("no answer in " + MOST_MINUTES + " minutes");
        }
      }
      return tool.exitValue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  private synchronized Process start(ProcessBuilder command) throws IOException {
    folder();
    Process tool = command.start();
    processes.add(tool.toHandle());
    tool.getOutputStream().close();
    return tool;
  }

  /** Ends the processes first, because they could make the folder again. */
  private synchronized void end() {
    hasEnded = true;
    signal(ProcessHandle::destroy);
    signal(ProcessHandle::destroyForcibly);
    if (folder != null) {
      delete(folder);
    }
  }

  private void signal(Consumer<ProcessHandle> signal) {
    // Descendants can be traced to the tool only while their parents live.
    processes.removeIf(process -> !process.isAlive());
    List.copyOf(processes).forEach(process -> process.descendants().forEach(processes::add));
    processes.forEach(signal);
    for (int i = 0;
        i < MOST_POLLS_AFTER_SIGNAL && processes.stream().anyMatch(ProcessHandle::isAlive);
        i++) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
    }
  }

  private static void delete(Path path) {
    Unlinked.childrenOf(path).forEach(ToolRun::delete);
    path.toFile().delete();
  }

  @Override
  public void close() {
    end();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      awaitHalt();
    }
  }

  /**
   * Blocks until the JVM, which is shutting down, has halted. Otherwise the caller would take the
   * killed tool's failure for its answer.
   */
  private static void awaitHalt() {
    while (true) {
      LockSupport.park();
    }
  }
}
