package dev.javaimports.engine.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** The warnings about things other than a selected file, such as a corrupt jar. Each comes once. */
final class Warnings implements Consumer<String> {
  private final Set<String> given = new HashSet<>();
  private final List<String> fresh = new ArrayList<>();

  @Override
  public synchronized void accept(String warning) {
    if (given.add(warning)) {
      fresh.add(warning);
    }
  }

  synchronized boolean isEmpty() {
    return given.isEmpty();
  }

  /** Those that have come since the last call, sorted. */
  synchronized List<String> take() {
    List<String> taken = List.copyOf(new TreeSet<>(fresh));
    fresh.clear();
    return taken;
  }
}
