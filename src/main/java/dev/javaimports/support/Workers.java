package dev.javaimports.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs independent jobs on several threads, with results in the order of the jobs. */
public record Workers(int threads) {
  /** Parsers and compilers recurse once per link of a chain. Unused stack costs no memory. */
  private static final long STACK_BYTES = 256L << 20;

  /**
   * Jobs hand out further jobs while they hold locks, so the pool has no limit of its own. An idle
   * thread soon ends, which lets a host that outlives the build unload the plugin.
   */
  private static final Executor EXECUTOR =
      new ThreadPoolExecutor(
          0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), Worker::new);

  private static final class Worker extends Thread {
    Worker(Runnable work) {
      super(null, work, "javaimports", STACK_BYTES);
      setDaemon(true);
    }
  }

  public static Workers forThisMachine() {
    return new Workers(Runtime.getRuntime().availableProcessors());
  }

  /** Applies a function to each item. If it throws, the rest is skipped and this throws too. */
  public <T, R> List<R> map(List<T> items, Function<T, R> function) {
    List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
    AtomicInteger next = new AtomicInteger();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    CountDownLatch running = new CountDownLatch(Math.min(Math.max(1, threads), items.size()));
    Runnable work =
        () -> {
          try {
            for (int i; failure.get() == null && (i = next.getAndIncrement()) < items.size(); ) {
              results.set(i, function.apply(items.get(i)));
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          } finally {
            running.countDown();
          }
        };
    // A worker has the large stack already, so it takes a share of the jobs itself.
    boolean takesShare = Thread.currentThread() instanceof Worker;
    for (long left = running.getCount(); left > 0; left--) {
      if (left == 1 && takesShare) {
        work.run();
      } else {
        EXECUTOR.execute(work);
      }
    }
    await(running, failure);
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    } else if (failure.get() instanceof Error e) {
      throw e;
    }
    return results;
  }

  public void runAll(List<Runnable> jobs) {
    map(
        jobs,
        job -> {
          job.run();
          return job;
        });
  }

  /** Splits items into runs of at most {@code most}, and into one per thread if there are few. */
  public <T> List<List<T>> batches(List<T> items, int most) {
    int size = Math.max(1, Math.min(most, (items.size() + threads - 1) / threads));
    List<List<T>> batches = new ArrayList<>();
    for (int start = 0; start < items.size(); start += size) {
      batches.add(items.subList(start, Math.min(items.size(), start + size)));
    }
    return batches;
  }

  /** An interrupt stops further jobs, but waits for those under way: one may be writing a file. */
  private static void await(CountDownLatch running, AtomicReference<@Nullable Throwable> failure) {
    boolean interrupted = false;
    while (running.getCount() > 0) {
      try {
        running.await();
      } catch (InterruptedException e) {
        interrupted = true;
        failure.compareAndSet(null, new IllegalStateException("interrupted", e));
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
