package dev.javaimports.resolve;

import dev.javaimports.index.SourceFile;
import dev.javaimports.index.SourceLibrary;
import dev.javaimports.index.SymbolIndex;
import dev.javaimports.project.Options;
import dev.javaimports.project.Workers;
import dev.javaimports.resolve.planning.Draft;
import dev.javaimports.resolve.planning.ImportResolver;
import dev.javaimports.resolve.planning.Resolution;
import dev.javaimports.resolve.usage.LayoutSample;
import dev.javaimports.source.Header;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Plans the imports of one compilation's files. A file's {@link #plan} depends on that file and the
 * index alone. For many files it is quicker to {@link #prepare} each and to {@link #settleTies}
 * first, because they then share a compiler.
 */
public final class Resolver {
  private final ImportResolver resolver;
  private final LayoutSample layoutSample;
  private final Map<SourceFile, Draft> drafts = new ConcurrentHashMap<>();
  private final Map<SourceFile, Resolution> checked = new ConcurrentHashMap<>();

  /**
   * Resolves against an index.
   *
   * @param projectSources every written root of the project, read only if needed
   * @param texts a file's text, or nothing if it has changed since its facts were read
   * @param settings the content of a file such as {@code lombok.config}, or nothing if it is absent
   */
  public Resolver(
      SymbolIndex index,
      Options options,
      Supplier<List<SourceLibrary>> projectSources,
      Function<SourceFile, Optional<String>> texts,
      Function<Path, Optional<byte[]>> settings) {
    this.resolver = new ImportResolver(index, options, projectSources, texts, settings);
    this.layoutSample = new LayoutSample(index.moduleSources(), projectSources);
  }

  /** Resolves as if there were no settings files. */
  public Resolver(
      SymbolIndex index,
      Options options,
      Supplier<List<SourceLibrary>> projectSources,
      Function<SourceFile, Optional<String>> texts) {
    this(index, options, projectSources, texts, file -> Optional.empty());
  }

  /** Does all that can be decided without javac. Several threads may call this. */
  public void prepare(SourceFile file) {
    drafts.put(file, resolver.draft(file));
  }

  /** Runs the type check for all prepared files together. */
  public void settleTies(Workers workers) {
    List<Draft.Tied> tied =
        drafts.keySet().stream()
            .filter(this::isTypeChecked)
            .sorted(Comparator.comparing(file -> file.path().toString()))
            .map(file -> (Draft.Tied) Objects.requireNonNull(drafts.get(file)))
            .toList();
    resolver.typeCheck(tied, workers).forEach(it -> checked.put(it.choices().file(), it));
  }

  /** Whether the type check has a say in a prepared file. */
  public boolean isTypeChecked(SourceFile file) {
    return drafts.get(file) instanceof Draft.Tied;
  }

  /** The plan of a file, prepared or not. Several threads may call this. */
  public Plan plan(SourceFile file) {
    Plan plan = uncheckedPlan(file);
    return resolver.checkMoves(Map.of(file, plan), new Workers(1)).getOrDefault(file, plan);
  }

  private Plan uncheckedPlan(SourceFile file) {
    Draft draft = Objects.requireNonNullElseGet(drafts.get(file), () -> resolver.draft(file));
    if (!(draft instanceof Draft.Tied tied)) {
      return ((Draft.Done) draft).plan();
    }
    Resolution known = checked.get(file);
    return resolver.plan(
        known != null ? known : resolver.typeCheck(List.of(tied), new Workers(1)).get(0));
  }

  /** The imports of the files nearest to this one, for learning how they are laid out. */
  public List<Header> neighbourHeaders(SourceFile file) {
    return layoutSample.around(file);
  }
}
