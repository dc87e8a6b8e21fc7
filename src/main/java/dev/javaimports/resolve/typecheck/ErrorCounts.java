package dev.javaimports.resolve.typecheck;

import dev.javaimports.resolve.candidates.UnresolvedName;
import dev.javaimports.resolve.ranking.Choices;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The {@linkplain CompileError#weightOf weight} of a file's errors with each candidate that was
 * tried.
 */
public record ErrorCounts(Map<String, Integer> byTrial) {
  public static final ErrorCounts NONE = new ErrorCounts(Map.of());

  public @Nullable Integer of(UnresolvedName name, String label) {
    return byTrial.get(keyOf(name, label));
  }

  /** The outcome of a candidate's trial, in words. */
  public String describe(UnresolvedName name, String label) {
    Integer weight = of(name, label);
    if (weight == null) {
      return "not type-checked";
    }
    int loose = weight % CompileError.WEIGHT;
    return "compile errors: "
        + weight / CompileError.WEIGHT
        + (loose == 0 ? "" : "; loose fits: " + loose);
  }

  ErrorCounts with(UnresolvedName name, String label, int errors) {
    Map<String, Integer> all = new HashMap<>(byTrial);
    all.put(keyOf(name, label), errors);
    return new ErrorCounts(all);
  }

  ErrorCounts with(Choices choices, int errors) {
    Map<String, Integer> all = new HashMap<>(byTrial);
    for (UnresolvedName name : choices.tiedNames()) {
      all.put(keyOf(name, choices.labelOf(name)), errors);
    }
    return new ErrorCounts(all);
  }

  private static String keyOf(UnresolvedName name, String label) {
    return name.name + " " + label;
  }
}
