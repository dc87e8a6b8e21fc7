package dev.javaimports.cli;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** What a run has to say beside its findings, each thing once. As a consumer it takes warnings. */
final class Messages implements Consumer<String> {
  enum Kind {
    /** Shown with {@code --verbose}. */
    DETAIL,
    /** Worth knowing, and no fault. */
    NOTICE,
    WARNING,
    /** Something could not be processed. The run goes on with the rest, and fails in the end. */
    ERROR
  }

  private final Map<Kind, Set<String>> byKind = new HashMap<>();

  void add(Kind kind, String message) {
    byKind.putIfAbsent(kind, new LinkedHashSet<>());
    byKind.get(kind).add(message);
  }

  @Override
  public void accept(String warning) {
    add(Kind.WARNING, warning);
  }

  void fail(RuntimeException cause) {
    add(Kind.ERROR, String.valueOf(cause.getMessage()));
  }

  List<String> get(Kind kind) {
    return List.copyOf(byKind.getOrDefault(kind, Set.of()));
  }
}
