package dev.javaimports.resolve.unseen;

import dev.javaimports.files.Fingerprint;
import dev.javaimports.index.SourceFile;
import dev.javaimports.index.SourceLibrary;
import dev.javaimports.index.SourceType;
import dev.javaimports.index.SymbolIndex;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.resolve.scope.Bindings;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.resolve.scope.SymbolTable;
import dev.javaimports.resolve.scope.Unseen;
import dev.javaimports.resolve.unseen.NearbyImports.Distance;
import dev.javaimports.source.facts.Demand;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.NameUse;
import dev.javaimports.source.facts.NameUse.Role;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.facts.SourceText;
import dev.javaimports.source.parser.FactsReader;
import dev.javaimports.support.Lazy;
import dev.javaimports.support.Memo;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The committed version of each file, which is presumed to compile. If it used a name without an
 * import, then something out of view declares that name. The commit tells only whether to leave a
 * name alone, and never which import to take.
 */
public final class CommittedFiles {
  /** What the commit says of a name that nothing in view explains. */
  public enum Evidence {
    /** The name is new in the file, or the commit does not compile. */
    NONE,
    /** The committed file used it in the same way. */
    WORKED,
    /** What declared it in the commit has gone from there since. */
    MOVED
  }

  private final SymbolTable symbols;
  private final SymbolIndex index;
  private final UnseenCode unseen;
  private final Memo<SourceFile, Optional<Version>> versions = new Memo<>();

  CommittedFiles(SymbolTable symbols, UnseenCode unseen) {
    this.symbols = symbols;
    this.index = symbols.index;
    this.unseen = unseen;
  }

  /** A file as it is committed. It is parsed only if it differs and has the name in question. */
  private final class Version {
    final Predicate<String> mentions;
    final Lazy<SourceFile> file;
    final Lazy<Bindings> bindings;
    final Lazy<Boolean> isCredible;

    Version(SourceFile present, byte[] bytes) {
      if (Fingerprint.of(bytes) == present.fingerprint()) {
        mentions = name -> true;
        file = new Lazy<>(() -> present);
      } else {
        SourceLibrary home = index.libraryOf(present);
        SourceText text =
            SourceText.decode(
                bytes, home == null ? StandardCharsets.UTF_8 : home.root().encoding());
        mentions = name -> Names.occursIn(text.text(), name);
        file = new Lazy<>(() -> parse(present.path(), text));
      }
      bindings =
          new Lazy<>(() -> Bindings.of(symbols.scopeOf(file.get()), file.get().facts().uses()));
      isCredible =
          new Lazy<>(
              () ->
                  file.get().facts().problem() == null
                      && file.get().packageName().equals(present.packageName())
                      && Lack.of(plainlyMissingIn(bindings.get())) != Lack.SEVERAL);
    }
  }

  private static SourceFile parse(Path path, SourceText text) {
    return new SourceFile(path, SourceFile.NO_FINGERPRINT, FactsReader.read(List.of(text)).get(0));
  }

  private Optional<Version> versionWith(String name, SourceFile file) {
    return versions
        .get(file, key -> index.committed(file.path()).map(bytes -> new Version(file, bytes)))
        .filter(version -> version.mentions.test(name));
  }

  /** Takes the uses of one name, and for each the places out of view that its lookup passes. */
  public Evidence about(
      FileScope scope, List<NameUse> uses, Function<NameUse, List<Unseen>> places) {
    String name = uses.get(0).name();
    Version version = versionWith(name, scope.file).orElse(null);
    if (version == null
        || !uses.stream()
            .allMatch(use -> wasMissing(use, places.apply(use), version.bindings.get()))) {
      return Evidence.NONE;
    } else if (hasLeftPackage(scope, name) || hasLeftClass(scope, name)) {
      return Evidence.MOVED;
    }
    return version.isCredible.get() ? Evidence.WORKED : Evidence.NONE;
  }

  /**
   * What may have supplied the name must still be there. Once {@code extends TestCase} is deleted,
   * {@code assertEquals} needs its import.
   */
  private static boolean wasMissing(NameUse use, List<Unseen> places, Bindings then) {
    return then.missing.stream()
        .anyMatch(
            old ->
                isSameName(old, use)
                    && places.containsAll(then.unseen.getOrDefault(old, List.of())));
  }

  private static boolean isSameName(NameUse one, NameUse other) {
    return one.name().equals(other.name())
        && (one.role() == Role.METHOD) == (other.role() == Role.METHOD);
  }

  /** Whether the committed file asked all this of a name that resolves, with the same imports. */
  public boolean hasWorkedAsItIs(FileScope scope, List<NameUse> uses) {
    String name = uses.get(0).name();
    Version version = versionWith(name, scope.file).orElse(null);
    if (version == null) {
      return false;
    }
    Bindings then = version.bindings.get();
    List<NameUse> old =
        then.uses.names().stream().filter(use -> isSameName(use, uses.get(0))).toList();
    Set<Demand> asked =
        old.stream().flatMap(use -> use.demands().stream()).collect(Collectors.toSet());
    return !old.isEmpty()
        && uses.stream().allMatch(use -> asked.containsAll(use.demands()))
        && scope.singlesNamed(name).containsAll(then.scope.singlesNamed(name))
        && !hasLeftPackage(scope, name)
        && version.isCredible.get();
  }

  /** Whether a package that the file sees whole has lost the file of the class. */
  private boolean hasLeftPackage(FileScope scope, String name) {
    Set<Path> folders = new HashSet<>();
    List<String> packages = new ArrayList<>(List.of(scope.packageName));
    scope.wildcards().stream().filter(it -> !it.isStatic()).forEach(it -> packages.add(it.name()));
    for (String home : Names.isCapitalized(name) ? packages : List.<String>of()) {
      index.sourcesOf(home).forEach(file -> folders.add(file.path().resolveSibling("")));
      index
          .moduleSources()
          .forEach(own -> folders.add(own.root().directory().resolve(home.replace('.', '/'))));
    }
    for (Path folder : folders) {
      Path file = folder.resolve(name + ".java");
      if (index.committed(file).isPresent()
          && !index.absentFiles().contains(file)
          && !index.store().search(folder, below -> false).contains(file)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a supertype, or a class whose members are imported whole, has lost the member. */
  private boolean hasLeftClass(FileScope scope, String name) {
    List<TypeInfo> subtypes = new ArrayList<>(scope.file.namedTypes());
    scope
        .wildcards()
        .forEach(it -> Stream.ofNullable(scope.findQualified(it.name())).forEach(subtypes::add));
    return subtypes.stream()
        .flatMap(type -> scope.hierarchy.ancestors(type).stream())
        .anyMatch(type -> type instanceof SourceType owner && hasLost(owner, name));
  }

  private boolean hasLost(SourceType owner, String member) {
    return owner.membersNamed(member).isEmpty()
        && versionWith(member, owner.file()).stream()
            .flatMap(version -> version.file.get().namedTypes().stream())
            .anyMatch(
                old -> old.path().equals(owner.path()) && !old.membersNamed(member).isEmpty());
  }

  /** Counts the names that show a file not to compile, as in {@code Map<String, List<URI>>}. */
  private long plainlyMissingIn(Bindings file) {
    Doubts doubts = unseen.in(file.scope);
    return file.missing.stream()
        .filter(use -> isPlainlyMissing(use, file.unseen.getOrDefault(use, List.of()), doubts))
        .map(NameUse::name)
        .distinct()
        .count();
  }

  private boolean isPlainlyMissing(NameUse use, List<Unseen> places, Doubts doubts) {
    TypeName name = doubts.typeName(use.name());
    if (!use.looksLikeType()) {
      // No package has methods or fields, so only a supertype or a wildcard could hide one.
      return places.isEmpty() && use.role() != Role.CASE_LABEL && name.isImportedInModule();
    }
    // An unseen supertype may declare a Consumer, and an unseen package may have a List.
    boolean isBehindPackage = places.stream().anyMatch(it -> it.kind() == Unseen.Kind.PACKAGE);
    boolean mayBeNamesake =
        !name.isCompound() && (name.isCollection() ? isBehindPackage : !places.isEmpty());
    return !mayBeNamesake
        && (name.isEvident() || name.isInEverydayJdk() || name.isImportedTopLevel(Distance.PROJECT))
        && !doubts.aboutPlaces(places, Member.Kind.TYPE, use.name()).isLikely()
        && !doubts.aboutImplicitType(use.name()).isLikely();
  }
}
