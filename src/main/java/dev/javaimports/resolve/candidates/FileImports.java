package dev.javaimports.resolve.candidates;

import dev.javaimports.index.ClassFileType;
import dev.javaimports.index.SymbolIndex;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Names;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a file imports, or is about to. The imports are counted by their traits, so that a question
 * about a candidate costs the same however many there are.
 */
final class FileImports {
  private enum Trait {
    NAME,
    CONTAINER,
    PACKAGE,
    /** Any number of leading segments of the package. */
    PREFIX,
    /** The jar or source root, with the first two segments of the package. */
    LIBRARY,
    /** A class of a jar that is imported, or imported from. */
    LIBRARY_CLASS,
    /** A type in the signatures of an imported class. */
    EXPOSED,
    /** The same, for the members whose names the file uses. */
    EXPOSED_BY_USED
  }

  private final SymbolIndex index;
  private final Supplier<Set<String>> usedNames;

  /** In a view {@link #without} some imports, all of them. The view counts those left out. */
  private final @Nullable FileImports all;

  private final Map<Trait, Map<Object, Integer>> counts = new HashMap<>();

  /** Signatures take long to read, so they wait until a compiled candidate asks for them. */
  private final Deque<Import> unread = new ArrayDeque<>();

  /** The {@code usedNames} are the file's free names, and the members that it asks of them. */
  FileImports(SymbolIndex index, Supplier<Set<String>> usedNames, @Nullable FileImports all) {
    this.index = index;
    this.usedNames = usedNames;
    this.all = all;
  }

  static String packageOf(Import imported) {
    return Names.presumedPackage(imported.typeName());
  }

  /** The counts are synchronized, because several threads may rank the names of one file. */
  synchronized void addAll(List<Import> imports) {
    for (Import imported : imports) {
      String packageName = packageOf(imported);
      increment(Trait.NAME, imported.name());
      increment(Trait.CONTAINER, imported.container());
      increment(Trait.PACKAGE, packageName);
      increment(Trait.LIBRARY, libraryOf(packageName));
      for (String prefix = packageName; !prefix.isEmpty(); prefix = Names.parent(prefix)) {
        increment(Trait.PREFIX, prefix);
      }
      unread.add(imported);
    }
  }

  private synchronized void readSignatures() {
    while (!unread.isEmpty()) {
      if (index.find(unread.remove().typeName()) instanceof ClassFileType used) {
        addSignaturesOf(used);
      }
    }
    if (all != null) {
      all.readSignatures();
    }
  }

  private void addSignaturesOf(ClassFileType used) {
    if (index.isOfJar(used)) {
      increment(Trait.LIBRARY_CLASS, used.binaryName());
    }
    for (Map.Entry<String, Set<String>> type : used.signatures().membersByType().entrySet()) {
      if (!type.getKey().equals(used.binaryName())) {
        increment(Trait.EXPOSED, type.getKey());
        if (!Collections.disjoint(usedNames.get(), type.getValue())) {
          increment(Trait.EXPOSED_BY_USED, type.getKey());
        }
      }
    }
  }

  private void increment(Trait trait, Object value) {
    counts.computeIfAbsent(trait, key -> new HashMap<>()).merge(value, 1, Integer::sum);
  }

  private List<@Nullable Object> libraryOf(String packageName) {
    return Arrays.asList(Names.leading(packageName, 2), index.homeOf(packageName));
  }

  /** A view without some of the imports, since a name's own choice is no evidence for it. */
  FileImports without(List<Import> own) {
    FileImports rest = new FileImports(index, usedNames, this);
    rest.addAll(own);
    return rest;
  }

  private synchronized int count(Trait trait, Object value) {
    int own = counts.getOrDefault(trait, Map.of()).getOrDefault(value, 0);
    return all == null ? own : all.count(trait, value) - own;
  }

  synchronized int size() {
    int own = counts.getOrDefault(Trait.NAME, Map.of()).size();
    return all == null ? own : all.size() - own;
  }

  boolean has(String qualifiedName) {
    return count(Trait.NAME, qualifiedName) > 0;
  }

  boolean importsFrom(String container) {
    return count(Trait.CONTAINER, container) > 0;
  }

  int importsInPackage(String packageName) {
    return count(Trait.PACKAGE, packageName);
  }

  /** One jar can hold two libraries, which their packages then tell apart. */
  boolean usesLibraryOf(String packageName) {
    return packageName.contains(".") && count(Trait.LIBRARY, libraryOf(packageName)) > 0;
  }

  /** The most leading segments that the package of any import shares with this one. */
  int segmentsSharedWith(String packageName) {
    for (String prefix = packageName; !prefix.isEmpty(); prefix = Names.parent(prefix)) {
      if (count(Trait.PREFIX, prefix) > 0) {
        return Names.segments(prefix).size();
      }
    }
    return 0;
  }

  /** How many imports are of other classes that have a type in their signatures. */
  int exposing(ClassFileType type) {
    return countInSignatures(Trait.EXPOSED, type.binaryName());
  }

  boolean exposesInUsedMember(ClassFileType type) {
    return countInSignatures(Trait.EXPOSED_BY_USED, type.binaryName()) > 0;
  }

  /** How many imports are of other classes of jars that a type has in its signatures. */
  int exposedBy(ClassFileType type) {
    return type.signatures().membersByType().keySet().stream()
        .filter(name -> !name.equals(type.binaryName()))
        .mapToInt(name -> countInSignatures(Trait.LIBRARY_CLASS, name))
        .sum();
  }

  private int countInSignatures(Trait trait, String binaryName) {
    readSignatures();
    return count(trait, binaryName);
  }
}
