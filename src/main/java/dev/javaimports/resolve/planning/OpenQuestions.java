package dev.javaimports.resolve.planning;

import dev.javaimports.plan.Plan;
import dev.javaimports.resolve.candidates.UnresolvedName;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Where the new imports of one file may change the plan of another. Any thread may add to it.
 *
 * <p>A name that was left alone may become evident once a neighbour imports it. And once {@code
 * class Base extends Node} has the import of one {@code Node} or another, it is known what any file
 * inherits from {@code Base}.
 */
public final class OpenQuestions {
  private final Set<Path> leavingNames = ConcurrentHashMap.newKeySet();
  private final Set<Path> gainingImports = ConcurrentHashMap.newKeySet();
  private volatile boolean settlesSupertype;

  void note(Resolution resolution, Plan plan) {
    Path file = resolution.choices().file().path();
    for (UnresolvedName name : resolution.choices().names()) {
      if (!name.isResolvable()) {
        leavingNames.add(file);
      }
    }
    if (!plan.additions().isEmpty()) {
      gainingImports.add(file);
      if (resolution.hasOpenSupertype()) {
        settlesSupertype = true;
      }
    }
  }

  public void addAll(OpenQuestions others) {
    leavingNames.addAll(others.leavingNames);
    gainingImports.addAll(others.gainingImports);
    if (others.settlesSupertype) {
      settlesSupertype = true;
    }
  }

  /** Whether the imports that other files gain may change the plan of this one. */
  public boolean concern(Path file) {
    return gainingImports.size() > (gainingImports.contains(file) ? 1 : 0)
        && (settlesSupertype || leavingNames.contains(file));
  }
}
