package dev.javaimports.resolve.unseen;

import dev.javaimports.index.SourceType;
import dev.javaimports.index.SymbolIndex;
import dev.javaimports.project.Gap;
import dev.javaimports.resolve.scope.Access;
import dev.javaimports.resolve.usage.NearbyImports.Distance;
import dev.javaimports.source.Import;
import dev.javaimports.source.Member;
import dev.javaimports.source.Names;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Annotation processors, which answer from the classes that {@link ProcessorOutput} foresees. */
record Processors(SymbolIndex index, ProcessorOutput output) implements UnseenSource {
  private static final String REMEDY = "Compile the project first, or write the import by hand.";

  @Override
  public Gap gap() {
    return new Gap(Gap.Extent.SOURCES, "an annotation processor", REMEDY);
  }

  @Override
  public Doubt aboutImplicit(String packageName, TypeName name) {
    Map<String, Integer> inFolder =
        name.nearby().votes(name.scope().file, Distance.FOLDER, name.text());
    boolean isImportedFromElsewhere =
        !inFolder.isEmpty() && !inFolder.containsKey(Names.join(packageName, name.text()));
    return isImportedFromElsewhere ? Doubt.NONE : writtenFrom(output.originIn(packageName, name));
  }

  @Override
  public Doubt aboutImported(String packageName, TypeName name) {
    SourceType origin = output.originIn(packageName, name);
    return writtenFrom(
        origin == null && index.hasProcessors() ? output.originInModule(name) : origin);
  }

  @Override
  public Doubt aboutAnyPackage(Member.Kind kind, TypeName name) {
    SourceType origin =
        kind == Member.Kind.TYPE && index.typesNamed(name.text()).isEmpty()
            ? output.originInModule(name)
            : null;
    return origin == null
        ? Doubt.NONE
        : Doubt.likely(new Gap(Gap.Extent.SOURCES, describe(origin), REMEDY));
  }

  /**
   * The class that they will write beside a type of another package. They can be told to write
   * elsewhere, so it takes the import of some other such class to show that they do not.
   */
  Optional<Import> importOf(TypeName name, UnseenCode unseen) {
    SourceType origin = index.hasProcessors() ? output.originInModule(name) : null;
    boolean writesBeside =
        origin != null
            && unseen.danglingImports().entrySet().stream()
                .anyMatch(
                    home ->
                        home.getValue().stream()
                            .anyMatch(it -> output.explains(home.getKey(), it)));
    return origin != null && writesBeside && Access.canImport(origin, name.scope().packageName)
        ? Optional.of(new Import(Import.Kind.TYPE, Names.join(origin.packageName(), name.text())))
        : Optional.empty();
  }

  private static Doubt writtenFrom(@Nullable SourceType origin) {
    return origin == null ? Doubt.NONE : Doubt.certainly(describe(origin));
  }

  private static String describe(SourceType origin) {
    return "an annotation processor, which may generate it from " + origin;
  }
}
