package dev.javaimports.resolve.repair;

import dev.javaimports.index.SourceFile;
import dev.javaimports.project.UsageException;
import dev.javaimports.project.Workers;
import dev.javaimports.project.options.Option;
import dev.javaimports.project.options.Options;
import dev.javaimports.resolve.Plan;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.resolve.scope.SymbolTable;
import dev.javaimports.resolve.typecheck.TypedFile;
import dev.javaimports.resolve.unseen.UnseenCode;
import dev.javaimports.resolve.usage.NearbyImports;
import dev.javaimports.source.scan.Occurrences;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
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
    this.named = new NamedMoves(written, unseen, options.get(Option.FORBID));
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
    return options.get(Option.FORBID).isEmpty()
        ? moved
        : adding(
            moved,
            new ForbiddenUses(options.get(Option.FORBID), scope, occurrences, moved).notes(),
            List.of());
  }

  /**
   * Lets javac check the files in which something has moved, and returns their plans with its
   * errors. It takes many files only so that they can share a compiler.
   */
  public Map<SourceFile, Plan> check(
      Map<SourceFile, Plan> plans, Function<SourceFile, Optional<String>> texts, Workers workers) {
    Map<SourceFile, MovedText> moved = new LinkedHashMap<>();
    plans.forEach(
        (file, plan) -> {
          // A file without a type is package-info.java or module-info.java, which javac knows by
          // name.
          if (!plan.moves().isEmpty() && !file.facts().types().isEmpty()) {
            texts.apply(file).ifPresent(text -> moved.put(file, MovedText.of(file, text, plan)));
          }
        });
    SymbolTable after = tableWith(moved);
    List<Map<SourceFile, String>> batches = new ArrayList<>();
    moved.forEach(
        (file, text) -> {
          if (batches.isEmpty()
              || batches.get(batches.size() - 1).size() == MOST_FILES_PER_COMPILER) {
            batches.add(new LinkedHashMap<>());
          }
          batches.get(batches.size() - 1).put(file, text.text());
        });
    Map<SourceFile, Plan> checked = new HashMap<>();
    for (Map<SourceFile, List<TypedFile.Fault>> batch :
        workers.map(batches, some -> TypedFile.ask(after, some, Set.of(), TypedFile::faults))) {
      batch.forEach(
          (file, faults) -> {
            Plan plan = Objects.requireNonNull(plans.get(file));
            FileScope scope = symbols.scopeOf(file);
            RemainingErrors errors =
                new RemainingErrors(
                    scope,
                    unseen.in(scope),
                    plan,
                    Objects.requireNonNull(moved.get(file)),
                    repair != null);
            checked.put(file, adding(plan, errors.among(faults), List.of()));
          });
    }
    return checked;
  }

  /**
   * A table in which these files have their new imports, and all others those that they are likely
   * to get.
   */
  SymbolTable tableWith(Map<SourceFile, MovedText> moved) {
    return symbols.withImports(
        file -> {
          MovedText own = moved.get(file);
          return own != null
              ? own.imports()
              : symbols.scopeOf(file).imports.stream()
                  .flatMap(it -> named.inNeighbour(it).stream())
                  .toList();
        });
  }

  static Plan adding(Plan plan, Collection<Plan.Note> notes, List<String> explanations) {
    return new Plan(
        plan.additions(),
        plan.removals(),
        plan.shortenings(),
        Stream.concat(plan.notes().stream(), notes.stream()).toList(),
        Stream.concat(plan.explanations().stream(), explanations.stream()).toList(),
        plan.withheld(),
        plan.moves());
  }
}
