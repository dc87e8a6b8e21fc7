package dev.javaimports.resolve.repair;

import dev.javaimports.index.SourceFile;
import dev.javaimports.options.Option;
import dev.javaimports.options.Options;
import dev.javaimports.plan.Plan;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.resolve.scope.SymbolTable;
import dev.javaimports.resolve.typecheck.Trial;
import dev.javaimports.resolve.typecheck.TypeCheck;
import dev.javaimports.resolve.typecheck.TypedFile;
import dev.javaimports.resolve.unseen.NearbyImports;
import dev.javaimports.resolve.unseen.UnseenCode;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.parser.Occurrences;
import dev.javaimports.support.Memo;
import dev.javaimports.support.UsageException;
import dev.javaimports.support.Workers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The stage for the options {@code repair}, {@code moves} and {@code forbid} in one compilation. It
 * comes after the plan, which is made as if nothing had moved. Any thread may use it.
 */
public final class Migration {
  private static final int MOST_FILES_PER_COMPILER = 100;

  final Options options;
  final NamedMoves named;
  final @Nullable Moves repair;

  private final SymbolTable symbols;
  private final UnseenCode unseen;

  /** Takes the table of the sources as they are written. */
  public Migration(SymbolTable written, NearbyImports nearby, UnseenCode unseen, Options options) {
    this.options = options;
    this.unseen = unseen;
    this.named = new NamedMoves(written, unseen, options.get(Option.FORBID), new Memo<>());
    Moves found = options.get(Option.REPAIR) ? new Moves(written, nearby, unseen, options) : null;
    this.repair = found;
    this.symbols = found == null ? written : written.withImports(found::repairedImportsOf);
  }

  public static boolean isAskedBy(Options options) {
    return options.get(Option.REPAIR)
        || !options.get(Option.MOVES).newNames().isEmpty()
        || !options.get(Option.FORBID).isEmpty();
  }

  /** The table to plan with, in which every stale name that has a destination resolves. */
  public SymbolTable symbols() {
    return symbols;
  }

  /**
   * Adds the moves and the forbidden names of a file that parses to its plan.
   *
   * @throws UsageException if the file needs a move that leads to nothing
   */
  public Plan follow(SourceFile file, String text, Plan plan) {
    FileScope scope = symbols.scopeOf(file);
    Occurrences occurrences = new Occurrences(text, file.facts().header(), file.facts().uses());
    Plan moved =
        repair == null && options.get(Option.MOVES).newNames().isEmpty()
            ? plan
            : new FileMigration(this, scope, text, occurrences).follow(plan);
    ForbiddenUses forbidden =
        new ForbiddenUses(options.get(Option.FORBID), scope, occurrences, moved);
    return options.get(Option.FORBID).isEmpty()
        ? moved
        : moved.telling(forbidden.notes(), List.of());
  }

  /**
   * Lets javac check the files in which something has moved, and returns their plans with its
   * errors. It takes many files only so that they can share a compiler.
   */
  public Map<SourceFile, Plan> check(
      Map<SourceFile, Plan> plans, Function<SourceFile, Optional<String>> texts, Workers workers) {
    Map<SourceFile, MovedText> moved = new LinkedHashMap<>();
    for (SourceFile file : plans.keySet()) {
      Plan plan = plans.get(file);
      // javac knows package-info.java and module-info.java, which have no type, only by their
      // names.
      if (!plan.moves().isEmpty() && !file.facts().types().isEmpty()) {
        texts.apply(file).ifPresent(text -> moved.put(file, MovedText.of(file, text, plan)));
      }
    }
    List<Trial> trials = new ArrayList<>();
    moved.forEach((file, text) -> Trial.of(file, text.text(), false).ifPresent(trials::add));
    Map<SourceFile, List<TypedFile.Fault>> faults =
        checkWith(moved).ask(trials, MOST_FILES_PER_COMPILER, workers, TypedFile::faults);
    Map<SourceFile, Plan> checked = new HashMap<>();
    for (SourceFile file : faults.keySet()) {
      Plan plan = Objects.requireNonNull(plans.get(file));
      MovedText text = Objects.requireNonNull(moved.get(file));
      RemainingErrors errors =
          new RemainingErrors(unseen.in(symbols.scopeOf(file)), plan, text, repair != null);
      checked.put(file, plan.telling(errors.among(faults.get(file)), List.of()));
    }
    return checked;
  }

  /** A type check in which these files have their new imports, and others their likely ones. */
  TypeCheck checkWith(Map<SourceFile, MovedText> moved) {
    Function<SourceFile, List<Import>> importsOf =
        file ->
            moved.containsKey(file)
                ? moved.get(file).imports()
                : symbols.scopeOf(file).imports.stream()
                    .flatMap(it -> named.inNeighbour(it).stream())
                    .toList();
    return new TypeCheck(symbols.withImports(importsOf), file -> List.of());
  }
}
