package dev.javaimports.resolve.planning;

import dev.javaimports.index.SourceFile;
import dev.javaimports.index.SourceLibrary;
import dev.javaimports.index.SymbolIndex;
import dev.javaimports.options.Option;
import dev.javaimports.options.Options;
import dev.javaimports.plan.Plan;
import dev.javaimports.resolve.candidates.Choices;
import dev.javaimports.resolve.candidates.LackedSupertypes;
import dev.javaimports.resolve.candidates.NameJudge;
import dev.javaimports.resolve.candidates.Ranker;
import dev.javaimports.resolve.candidates.UnresolvedName;
import dev.javaimports.resolve.candidates.UnresolvedNames;
import dev.javaimports.resolve.lombok.Lombok;
import dev.javaimports.resolve.lombok.LombokConfigs;
import dev.javaimports.resolve.repair.Migration;
import dev.javaimports.resolve.scope.Bindings;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.resolve.scope.SymbolTable;
import dev.javaimports.resolve.typecheck.CheckedChoices;
import dev.javaimports.resolve.typecheck.TieBreaker;
import dev.javaimports.resolve.typecheck.TiedFile;
import dev.javaimports.resolve.typecheck.TypeCheck;
import dev.javaimports.resolve.unseen.Doubts;
import dev.javaimports.resolve.unseen.NearbyImports;
import dev.javaimports.resolve.unseen.NeededImports;
import dev.javaimports.resolve.unseen.UnseenCode;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.NameUse;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.facts.Uses;
import dev.javaimports.support.Lazy;
import dev.javaimports.support.Memo;
import dev.javaimports.support.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the {@link Plan} of a file from that file and from what its compilation sees. Which other
 * files are being fixed plays no part, and any thread may ask about any file at any time.
 */
public final class ImportResolver {
  /** Grows with each plan. */
  public final OpenQuestions open = new OpenQuestions();

  final Options options;
  private final SymbolTable symbols;
  final NearbyImports nearby;
  private final UnseenCode unseen;
  private final @Nullable Migration migration;
  private final Lazy<NeededImports> needed;
  final Function<SourceFile, Optional<String>> texts;
  final Function<Path, Optional<byte[]>> settings;
  private final Memo<SourceFile, List<Import>> sureImports = new Memo<>();

  /**
   * Resolves against an index.
   *
   * @param projectSources every written root of the project, read only if needed
   * @param texts a selected file's text, or nothing if it has changed since its facts were read
   * @param settings the content of a file such as {@code lombok.config}, or nothing if it is absent
   */
  public ImportResolver(
      SymbolIndex index,
      Options options,
      Supplier<List<SourceLibrary>> projectSources,
      Function<SourceFile, Optional<String>> texts,
      Function<Path, Optional<byte[]>> settings) {
    this.options = options;
    this.texts = texts;
    this.settings = settings;
    this.nearby = new NearbyImports(index, projectSources);

    LombokConfigs configs = new LombokConfigs(settings);
    SymbolTable literal =
        SymbolTable.of(index, options.get(Option.MOVES), table -> new Lombok(table, configs));
    this.unseen = new UnseenCode(literal, nearby, options.get(Option.PREFER));
    SymbolTable written = literal.presuming(new LackedSupertypes(literal, nearby, unseen, options));
    this.migration =
        Migration.isAskedBy(options) ? new Migration(written, nearby, unseen, options) : null;
    this.symbols = migration == null ? written : migration.symbols();
    this.needed = new Lazy<>(() -> NeededImports.in(index, this::certainImportsOf));
  }

  /** The stages before the type check, and for most files all the others too. */
  public Draft draft(SourceFile file) {
    Resolution resolution = resolve(symbols.scopeOf(file), file.facts().uses());
    Optional<TiedFile> tied =
        options.get(Option.ADD_MISSING)
            ? TiedFile.of(resolution.choices(), texts)
            : Optional.empty();
    return tied.isEmpty()
        ? new Draft.Done(plan(resolution))
        : new Draft.Tied(resolution, tied.get());
  }

  /** The type check. It takes many files only so that they can share a compiler. */
  public List<Resolution> typeCheck(List<Draft.Tied> drafts, Workers workers) {
    List<TiedFile> files = drafts.stream().map(Draft.Tied::file).toList();
    TypeCheck javac = new TypeCheck(symbols, file -> sureImports.get(file, this::sureImportsOf));
    List<CheckedChoices> checked = TieBreaker.settle(files, javac, workers);
    return IntStream.range(0, drafts.size())
        .mapToObj(i -> drafts.get(i).resolution().after(checked.get(i)))
        .toList();
  }

  /** The stages after the type check. */
  public Plan plan(Resolution resolution) {
    Plan plan = new Planner(resolution, this).plan();
    open.note(resolution, plan);
    SourceFile file = resolution.bindings().scope.file;
    Optional<String> text =
        migration == null || file.facts().problem() != null ? Optional.empty() : texts.apply(file);
    return migration == null || text.isEmpty() ? plan : migration.follow(file, text.get(), plan);
  }

  /**
   * The plans in which something moves, each with the errors that its file still has afterwards.
   */
  public Map<SourceFile, Plan> checkMoves(Map<SourceFile, Plan> plans, Workers workers) {
    return migration == null ? Map.of() : migration.check(plans, texts, workers);
  }

  Resolution resolve(FileScope scope, Uses uses) {
    Bindings bindings = Bindings.of(scope, uses);
    Doubts doubts = unseen.in(scope);
    Ranker ranker = new Ranker(scope, uses, nearby, needed::get, options.get(Option.PREFER));
    Choices choices = Choices.choose(ranker, unresolvedIn(bindings, doubts), Map.of());
    return new Resolution(bindings, doubts, CheckedChoices.unchecked(choices));
  }

  private List<UnresolvedName> unresolvedIn(Bindings bindings, Doubts doubts) {
    return new UnresolvedNames(bindings, new NameJudge(doubts, nearby, options)).collect();
  }

  /** The imports that a file lacks and for which only one candidate fits. */
  private List<Import> certainImportsOf(SourceFile file) {
    FileScope scope = symbols.scopeOf(file);
    return unresolvedIn(Bindings.of(scope, file.facts().uses()), unseen.in(scope)).stream()
        .filter(name -> name.isResolvable() && !name.isTied())
        .flatMap(name -> name.fitting.get(0).imports().stream())
        .toList();
  }

  /** The imports that a neighbour's declarations lack, as far as there is little doubt of them. */
  private List<Import> sureImportsOf(SourceFile file) {
    Uses all = file.facts().uses();
    String outline = file.facts().outline().source(member -> true);
    List<NameUse> declared = new ArrayList<>(all.names());
    declared.removeIf(
        use -> use.role() != NameUse.Role.TYPE || !Names.occursIn(outline, use.name()));
    FileScope scope = symbols.scopeOf(file);
    // Most neighbours lack nothing. In one that does, the bodies help to rank the candidates.
    boolean lacksAny = !Bindings.of(scope, all.withNames(declared)).missing.isEmpty();
    return lacksAny ? resolve(scope, all).choices().sureImports() : List.of();
  }
}
