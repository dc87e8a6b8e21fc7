package dev.javaimports.resolve.unseen;

import dev.javaimports.index.SourceType;
import dev.javaimports.project.Gap;
import dev.javaimports.resolve.usage.NearbyImports.Distance;
import dev.javaimports.source.Import;
import dev.javaimports.source.Member;
import dev.javaimports.source.Names;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Annotation processors, which answer from the classes that {@link ProcessorOutput} foresees. */
record Processors(ProcessorOutput output) implements UnseenSource {
  private static final String REMEDY = "Compile the project first, or write the import by hand.";

  @Override
  public Gap gap() {
    return new Gap(Gap.Extent.SOURCES, "an annotation processor", REMEDY);
  }

  @Override
  public Doubt aboutImplicit(String packageName, TypeName name) {
    Set<String> inFolder = name.nearby().imported(name.scope().file, Distance.FOLDER, name.text());
    boolean isImportedFromElsewhere =
        !inFolder.isEmpty() && !inFolder.contains(Names.join(packageName, name.text()));
    return isImportedFromElsewhere
        ? Doubt.NONE
        : writtenFrom(output.originIn(packageName, name.text()));
  }

  @Override
  public Doubt aboutImported(String packageName, TypeName name) {
    return writtenFrom(output.originIn(packageName, name.text()).or(() -> originElsewhere(name)));
  }

  private Optional<SourceType> originElsewhere(TypeName name) {
    return output.symbols().index.hasProcessors()
        ? output.originInModule(name.text())
        : Optional.empty();
  }

  @Override
  public Doubt aboutAnyPackage(Member.Kind kind, TypeName name) {
    return originElsewhere(name)
        .filter(origin -> kind == Member.Kind.TYPE)
        .map(origin -> Doubt.likely(new Gap(Gap.Extent.SOURCES, describe(origin), REMEDY)))
        .orElse(Doubt.NONE);
  }

  /**
   * The class that they will write beside a type of another package. They can be told to write
   * elsewhere, so it takes the import of some other such class to show that they do not.
   */
  Optional<Import> importOf(TypeName name, UnseenCode unseen) {
    return originElsewhere(name)
        .filter(origin -> origin.isImportableFrom(name.scope().packageName))
        .filter(origin -> unseen.danglingImports().entrySet().stream().anyMatch(this::hasOutput))
        .map(origin -> new Import(Import.Kind.TYPE, Names.join(origin.packageName(), name.text())));
  }

  private boolean hasOutput(Map.Entry<String, Set<String>> home) {
    return home.getValue().stream().anyMatch(it -> output.originIn(home.getKey(), it).isPresent());
  }

  private static Doubt writtenFrom(Optional<SourceType> origin) {
    return origin.map(type -> Doubt.certainly(describe(type))).orElse(Doubt.NONE);
  }

  private static String describe(SourceType origin) {
    return "an annotation processor, which may generate it from " + origin;
  }
}
