package dev.javaimports.resolve.repair;

import dev.javaimports.options.Options;
import dev.javaimports.plan.Plan;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.parser.Occurrences;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A file in which something may move.
 *
 * @param plan what is to change apart from the moves
 * @param words as {@link Occurrences#words} gives them
 * @param imports the moves of the file's imports, other than the pinned ones
 * @param needed the imports of the file that the plan has found a use for, if only a doubtful one
 */
record MovingFile(
    Options options,
    References references,
    String text,
    Plan plan,
    Map<Integer, String> words,
    Map<Import, Relocation> imports,
    Set<Import> needed) {
  FileScope scope() {
    return references.scope();
  }

  /** The import that takes an import's place. Null if there is none. */
  @Nullable Import successorOf(Import old) {
    Relocation move = imports.get(old);
    if (move == null || move.isLost()) {
      return null;
    }
    boolean isTopLevelNow =
        old.kind() == Import.Kind.STATIC && scope().index.find(move.to()) != null;
    return new Import(isTopLevelNow ? Import.Kind.TYPE : old.kind(), move.to());
  }
}
