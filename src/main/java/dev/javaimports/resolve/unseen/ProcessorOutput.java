package dev.javaimports.resolve.unseen;

import dev.javaimports.index.Origin;
import dev.javaimports.index.SourceFile;
import dev.javaimports.index.SourceLibrary;
import dev.javaimports.index.SourceType;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.resolve.lombok.LombokAnnotations;
import dev.javaimports.resolve.scope.Binding;
import dev.javaimports.resolve.scope.SymbolTable;
import dev.javaimports.source.Annotation;
import dev.javaimports.source.Flags;
import dev.javaimports.source.Member;
import dev.javaimports.source.Names;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Foresees the classes that annotation processors write. Processors name their output for its
 * origin, as in {@code ImmutableCart} or {@code Cart_}. Since {@code CartItem} looks much the same,
 * the origin also needs an annotation that could drive one.
 */
final class ProcessorOutput {
  private final SymbolTable symbols;

  ProcessorOutput(SymbolTable symbols) {
    this.symbols = symbols;
  }

  /** The type from which a processor is likely to generate a class of this name in a package. */
  @Nullable SourceType originIn(String packageName, TypeName name) {
    return mayRun()
        ? first(symbols.index.sourcesOf(packageName), type -> isLikelyOrigin(type, name))
        : null;
  }

  /**
   * Like {@link #originIn}, but in any package, because processors can be told to write to another.
   */
  @Nullable SourceType originInModule(TypeName name) {
    SourceType origin = null;
    List<SourceLibrary> roots = symbols.index.moduleSources();
    for (int i = 0; origin == null && i < roots.size() && mayRun(); i++) {
      origin = first(roots.get(i).files(), type -> isLikelyOrigin(type, name));
    }
    return origin;
  }

  /** Whether a class that is imported and not in view is named like the output of its package. */
  boolean explains(String packageName, String name) {
    return mayRun()
        && first(
                symbols.index.sourcesOf(packageName),
                type -> isLikelyOrigin(type, name, () -> true))
            != null;
  }

  private boolean mayRun() {
    return symbols.index.hasProcessors() || symbols.index.lacksDependency();
  }

  private static @Nullable SourceType first(List<SourceFile> files, Predicate<SourceType> test) {
    for (SourceFile file : files) {
      for (SourceType type : file.namedTypes()) {
        if (test.test(type)) {
          return type;
        }
      }
    }
    return null;
  }

  /** Takes the name from the sketch, so that the file need not be parsed. */
  private static String simpleName(SourceType type) {
    String path = type.path();
    return path.substring(path.lastIndexOf('$') + 1);
  }

  /** A nested type's output may be named for the types around it too. */
  private static @Nullable String stemOf(String name, SourceType type) {
    String joined = type.path().replace("$", "");
    if (isDerived(name, simpleName(type))) {
      return simpleName(type);
    }
    return isDerived(name, joined) ? joined : null;
  }

  private boolean isLikelyOrigin(SourceType type, TypeName name) {
    return isLikelyOrigin(type, name.text(), () -> name.isOfProject() || name.isImportedInModule());
  }

  /**
   * People add any word to a class's name, but processors add only a few. So if the project already
   * knows a class of the name, it counts as generated only with one of those few words.
   */
  private boolean isLikelyOrigin(SourceType type, String name, BooleanSupplier isKnown) {
    String stem = stemOf(name, type);
    if (stem == null) {
      return false;
    } else if (isTelltale(name, stem)) {
      return isAnnotated(type);
    }
    return (hasUsualAffix(name, stem) || !isKnown.getAsBoolean()) && hasBuildTimeAnnotation(type);
  }

  private static boolean hasUsualAffix(String name, String stem) {
    return stem.contains(name)
        || name.replace(stem, "").matches("Impl|Builder|Factory|\\w*Adapter|Immutable|Q");
  }

  /** Whether the name has a form that people do not give their own classes. */
  private boolean isTelltale(String name, String origin) {
    return name.equals(origin + "_")
        || name.equals("Dagger" + origin)
        || (!name.equals(name.toUpperCase(Locale.ROOT))
            && (name.contains("_") || name.contains("$")))
        || (name.equals("Q" + origin)
            && (symbols.index.lacksDependency()
                || Stream.of(
                        "com.querydsl.core.types", "com.mysema.query.types", "io.ebean.typequery")
                    .anyMatch(symbols.index::hasPackage)));
  }

  private static boolean isDerived(String name, String origin) {
    if (origin.isEmpty() || name.equals(origin)) {
      return false;
    } else if (origin.contains(name)) {
      // Immutables' other convention: AbstractCart, CartDef or _Cart becomes Cart.
      String quoted = Pattern.quote(name);
      return origin.matches("(Abstract|_)" + quoted + "|" + quoted + "(Def|IF|Model|Spec)");
    }
    String affix = "[A-Z][a-z]*|.*[_$].*|(Json|Type)Adapter|BuilderImpl";
    return (name.endsWith(origin)
            && name.substring(0, name.length() - origin.length()).matches(affix))
        || (name.startsWith(origin) && name.substring(origin.length()).matches(affix));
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
        || annotation
            .binaryName()
            .matches(".*(Null|Nonnull|Suppress|Visible|ReturnValue|ThreadSafe|ApiStatus|Beta).*");
  }
}
