package dev.javaimports.resolve.unseen;

import dev.javaimports.index.Origin;
import dev.javaimports.index.SourceFile;
import dev.javaimports.index.SourceType;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.project.Gap;
import dev.javaimports.resolve.lombok.LombokAnnotations;
import dev.javaimports.resolve.scope.Binding;
import dev.javaimports.resolve.scope.SymbolTable;
import dev.javaimports.resolve.unseen.NearbyImports.Distance;
import dev.javaimports.source.facts.Annotation;
import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.Names;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Foresees the classes that annotation processors write. Processors name their output for its
 * origin, as in {@code ImmutableCart} or {@code Cart_}. People name classes so too, and therefore
 * the origin also needs an annotation that could drive a processor.
 */
record ProcessorOutput(SymbolTable symbols) implements UnseenSource {
  /**
   * The patterns have a class of their own, so that a run without processors never compiles them.
   */
  private static final class Forms {
    /**
     * In a form, {@code #} stands for the origin. Immutables also makes a shorter name, {@code @},
     * of {@code AbstractCart} or {@code CartDef}.
     */
    static final Pattern USUAL =
        Pattern.compile(
            "#(Builder|(Builder)?Impl|Factory|(Json|Type)?Adapter)|(Immutable|Modifiable|Q)#|(Abstract|_)@|@(Def|IF|Model|Spec)");

    static final Pattern JOINED = Pattern.compile("#.*[_$].*|.*[_$].*#");
    static final Pattern INERT =
        Pattern.compile("Null|Nonnull|Suppress|Visible|ReturnValue|ThreadSafe|ApiStatus|Beta");
  }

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
    return isImportedFromElsewhere ? Doubt.NONE : writtenFrom(originIn(packageName, name.text()));
  }

  @Override
  public Doubt aboutImported(String packageName, TypeName name) {
    return writtenFrom(originIn(packageName, name.text()).or(() -> originElsewhere(name)));
  }

  /** An origin in any package, because processors can be told to write to another. */
  private Optional<SourceType> originElsewhere(TypeName name) {
    Stream<SourceFile> files =
        symbols.index.moduleSources().stream().flatMap(root -> root.files().stream());
    return symbols.index.hasProcessors() ? originAmong(files, name.text()) : Optional.empty();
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
        .filter(origin -> unseen.dangling.get().entrySet().stream().anyMatch(this::hasOutput))
        .map(origin -> new Import(Import.Kind.TYPE, Names.join(origin.packageName(), name.text())));
  }

  private boolean hasOutput(Map.Entry<String, Set<String>> home) {
    return home.getValue().stream().anyMatch(it -> originIn(home.getKey(), it).isPresent());
  }

  private static Doubt writtenFrom(Optional<SourceType> origin) {
    return origin.map(type -> Doubt.certainly(describe(type))).orElse(Doubt.NONE);
  }

  private static String describe(SourceType origin) {
    return "an annotation processor, which may generate it from " + origin;
  }

  /** The type from which a processor is likely to generate a class of this name in a package. */
  Optional<SourceType> originIn(String packageName, String name) {
    return originAmong(symbols.index.sourcesOf(packageName).stream(), name);
  }

  private Optional<SourceType> originAmong(Stream<SourceFile> files, String name) {
    boolean mayRun = symbols.index.hasProcessors() || symbols.index.lacksDependency();
    return mayRun
        ? files
            .flatMap(file -> file.namedTypes().stream())
            .filter(type -> isOrigin(type, name))
            .findFirst()
        : Optional.empty();
  }

  /** A nested type's output may be named for the types around it too. */
  private boolean isOrigin(SourceType type, String name) {
    String path = type.path();
    for (String stem : List.of(path.substring(path.lastIndexOf('$') + 1), path.replace("$", ""))) {
      if (!stem.isEmpty() && (name.contains(stem) || stem.contains(name))) {
        String form = name.contains(stem) ? name.replace(stem, "#") : stem.replace(name, "@");
        if (isOnlyEverGenerated(form, name)
            ? isAnnotated(type)
            : Forms.USUAL.matcher(form).matches() && hasBuildTimeAnnotation(type)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the name has a form that people do not give their own classes. */
  private boolean isOnlyEverGenerated(String form, String name) {
    return form.equals("#_")
        || form.equals("Dagger#")
        || (Forms.JOINED.matcher(form).matches() && !Names.isConstantCase(name))
        || (form.equals("Q#")
            && (symbols.index.lacksDependency()
                || Stream.of(
                        "com.querydsl.core.types", "com.mysema.query.types", "io.ebean.typequery")
                    .anyMatch(symbols.index::hasPackage)));
  }

  private boolean isAnnotated(SourceType type) {
    return annotationsOf(type, member -> true)
        .anyMatch(each -> mayDriveProcessor(type, each, meaning -> true));
  }

  /** An annotation that nothing can read at run time is most likely there for a processor. */
  private boolean hasBuildTimeAnnotation(SourceType type) {
    return annotationsOf(type, member -> member.kind() == Member.Kind.CONSTRUCTOR)
        .anyMatch(
            each -> mayDriveProcessor(type, each, meaning -> !meaning.is(Flags.RUNTIME_RETAINED)));
  }

  private static Stream<Annotation> annotationsOf(SourceType type, Predicate<Member> members) {
    return Stream.concat(
        type.declaration().typeAnnotations().stream(),
        type.declaration().declarators().stream()
            .filter(each -> members.test(type.members().get(each.member())))
            .flatMap(each -> each.annotations().stream()));
  }

  private boolean mayDriveProcessor(
      SourceType user, Annotation annotation, Predicate<TypeInfo> test) {
    if (!LombokAnnotations.among(List.of(annotation), user.file(), symbols).byName().isEmpty()
        && symbols.index.hasPackage("lombok")) {
      return false;
    }
    List<TypeInfo> meanings = meaningsOf(user, annotation.name());
    return meanings.isEmpty()
        || meanings.stream().anyMatch(meaning -> !isInert(meaning) && test.test(meaning));
  }

  private List<TypeInfo> meaningsOf(SourceType user, String written) {
    TypeInfo qualified = symbols.findQualified(written);
    if (qualified != null) {
      return List.of(qualified);
    }
    String head = Names.first(written);
    Binding binding = symbols.scopeOf(user.file()).topLevel(Member.Kind.TYPE, head);
    List<TypeInfo> heads =
        binding.isMissing()
            ? symbols.index.typesNamed(head)
            : Stream.ofNullable(binding.type()).toList();
    return head.equals(written)
        ? heads
        : heads.stream()
            .flatMap(outer -> Stream.ofNullable(outer.memberType(Names.last(written))))
            .toList();
  }

  private boolean isInert(TypeInfo annotation) {
    return !annotation.is(Flags.ANNOTATION)
        || symbols.index.originOf(annotation) == Origin.JDK
        || Names.isWithin(annotation.packageName(), "lombok")
        || Forms.INERT.matcher(annotation.binaryName()).find();
  }
}
