package dev.javaimports.resolve.repair;

import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.resolve.scope.Members;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.parser.Occurrence;
import dev.javaimports.source.parser.Occurrences;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which simple names are taken in a file once its moves are made, and by what. */
final class SimpleNames {
  /** Stands for a declaration of the file, or for a name whose meaning is unknown. */
  private static final String OTHER = "";

  private final References references;

  /** The qualified name behind each simple one. Methods have a {@code (} after theirs. */
  private final Map<String, String> owners = new HashMap<>();

  /**
   * Starts from the names that keep their spelling.
   *
   * @param words as {@link Occurrences#words} gives them
   */
  SimpleNames(
      References references,
      Map<Integer, String> words,
      List<Reference> staying,
      List<MovedUse> moving,
      Collection<Import> kept) {
    this.references = references;
    Map<Integer, String> declared = new HashMap<>(words);
    staying.forEach(use -> declared.remove(use.offset()));
    moving.forEach(use -> declared.remove(use.offset()));
    declared.values().forEach(word -> owners.put(word, OTHER));
    references.scope().file.facts().uses().declared().forEach(name -> owners.put(name, OTHER));
    for (Reference use : staying) {
      if (!use.home().isEmpty() || !use.isDocumented()) {
        take(use.head(), use.kind(), use.home().isEmpty() ? OTHER : use.target());
      }
    }
    for (Import imported : kept) {
      if (imported.isSingle()) {
        take(imported.simpleName(), Member.Kind.TYPE, imported.name());
      }
      if (imported.kind() == Import.Kind.STATIC) {
        take(imported.simpleName(), Member.Kind.METHOD, imported.name());
      }
    }
    for (MovedUse use : moving) {
      if (keepsName(use)) {
        take(use.reference().head(), use.reference().kind(), use.relocation().to());
      }
    }
  }

  /**
   * Whether the first name reads the same after the move, and is free because the old one had it.
   */
  static boolean keepsName(MovedUse use) {
    Reference old = use.reference();
    return use.oldNames() == 1
        && old.head().equals(Names.last(use.relocation().to()))
        && (old.via() == Reference.Via.IMPORT || old.via() == Reference.Via.IMPLICIT);
  }

  /** Takes a simple name for a type or member at one place, and says whether that was possible. */
  boolean claim(String qualifiedName, Member.Kind kind, Occurrence at) {
    String name = Names.last(qualifiedName);
    FileScope scope = references.scope();
    Members members = scope.membersAround(at.use().scope(), kind, name);
    if (!members.isEmpty()) {
      return members.found().get(0).owner().qualifiedName().equals(Names.parent(qualifiedName));
    }
    boolean isObscured =
        kind == Member.Kind.TYPE
            && !scope.membersAround(at.use().scope(), Member.Kind.FIELD, name).isEmpty();
    return !isObscured && take(name, kind, qualifiedName);
  }

  /** Takes a simple name for an import that nothing uses. */
  boolean claim(Import single) {
    return single.isStatic() || take(single.simpleName(), Member.Kind.TYPE, single.name());
  }

  private boolean take(String name, Member.Kind kind, String owner) {
    return owners
        .computeIfAbsent(kind == Member.Kind.METHOD ? name + "(" : name, key -> owner)
        .equals(owner);
  }
}
