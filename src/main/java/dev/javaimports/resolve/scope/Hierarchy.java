package dev.javaimports.resolve.scope;

import dev.javaimports.index.ClassFileType;
import dev.javaimports.index.Origin;
import dev.javaimports.index.SourceType;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.project.Gap;
import dev.javaimports.resolve.scope.Members.Found;
import dev.javaimports.source.facts.FileFacts;
import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.facts.Problem;
import dev.javaimports.source.facts.TypeDeclaration.Supertype;
import dev.javaimports.source.parser.DeclaredNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Supertypes and inherited members, across source and class files.
 *
 * <p>The supertype of a source type may itself lack an import. It is then taken to be the likeliest
 * candidate, since that is the import that its file is about to get.
 */
public final class Hierarchy {
  /**
   * Some supertypes of a type.
   *
   * @param unseen those that could not be found
   * @param isGuess whether one was chosen among several candidates
   * @param memberTypes the names of all their member types, if known. It answers the commonest
   *     question in one step
   */
  private record Supertypes(
      List<TypeInfo> types,
      List<Unseen> unseen,
      boolean isGuess,
      @Nullable Set<String> memberTypes) {}

  /**
   * One walk up from a type to its supertypes. Looking up a supertype's name can lead back to the
   * same type, through a static import of one of its own members, so the walk notes where it is.
   */
  private static final class Walk {
    private final Set<TypeInfo> open = new HashSet<>();
    private int cyclesMet;
  }

  private static final Supertypes NOT_YET_KNOWN = new Supertypes(List.of(), List.of(), false, null);

  private final SymbolTable symbols;
  private final Map<TypeInfo, Supertypes> direct;
  private final Map<TypeInfo, Supertypes> ancestries;

  /** Null in the hierarchy that all threads share, which starts a walk for each open question. */
  private final @Nullable Walk currentWalk;

  /** Takes the hierarchy whose results it shares during one walk, if it is for one. */
  Hierarchy(SymbolTable symbols, @Nullable Hierarchy shared) {
    this.symbols = symbols;
    this.direct = shared == null ? new ConcurrentHashMap<>() : shared.direct;
    this.ancestries = shared == null ? new ConcurrentHashMap<>() : shared.ancestries;
    this.currentWalk = shared == null ? null : new Walk();
  }

  /** What a type declares or inherits under a name (JLS 8.2). */
  public Members members(TypeInfo type, Member.Kind kind, String name) {
    Supertypes ancestry = ancestry(type);
    if (kind == Member.Kind.TYPE
        && ancestry.memberTypes() != null
        && !ancestry.memberTypes().contains(name)) {
      return Members.NONE;
    }
    boolean isDeclared = false;
    List<Unseen> unseen = ancestry.unseen();
    for (TypeInfo each : ancestry.types()) {
      Unseen.Kind gap = gapIn(each, kind, name);
      for (Member member : symbols.generated.membersNamed(each, name)) {
        isDeclared = true;
        // No import is removed on the strength of a member that is only foreseen or guessed.
        if (ancestry.isGuess()
            || symbols.index.isOfUnreadBuild(each)
            || (member.kind() == kind && member.is(Flags.GENERATED))) {
          gap = Unseen.Kind.ANNOUNCED;
        }
      }
      if (gap != null) {
        unseen = Unseen.both(unseen, List.of(new Unseen(gap, Names.last(each.qualifiedName()))));
      }
    }
    if (!isDeclared && unseen.isEmpty()) {
      return Members.NONE;
    }
    return new Members(isDeclared ? collect(type, kind, name, new HashSet<>()) : List.of(), unseen);
  }

  /** Whether a type has, or may have, a field, a method or a member type of a name. */
  public boolean mayHave(TypeInfo type, String name) {
    return members(type, Member.Kind.FIELD, name).mayExist()
        || members(type, Member.Kind.METHOD, name).mayExist()
        || members(type, Member.Kind.TYPE, name).mayExist();
  }

  /**
   * Whether a type has just what an ancestor has under a name, with nothing to hide or overload it.
   */
  boolean hasSameAs(TypeInfo ancestor, TypeInfo type, String name) {
    for (Member.Kind kind : Member.NAMED_KINDS) {
      if (!Set.copyOf(members(ancestor, kind, name).found())
          .equals(Set.copyOf(members(type, kind, name).found()))) {
        return false;
      }
    }
    return true;
  }

  /** Why a type itself may have a member that it does not show, or null if it cannot. */
  private Unseen.@Nullable Kind gapIn(TypeInfo type, Member.Kind kind, String name) {
    if (!(type instanceof SourceType source)) {
      if (type.is(Flags.INCOMPLETE)) {
        return Unseen.Kind.SUPERTYPE;
      }
      return mayHaveGrown(type) ? Unseen.Kind.JDK_CLASS : null;
    } else if (!type.is(Flags.INCOMPLETE)) {
      return symbols.generated.mayAdd(source, kind, name) ? Unseen.Kind.ANNOUNCED : null;
    }
    FileFacts facts = source.file().facts();
    Problem problem = facts.problem();
    if (problem == null || problem.kind() != Problem.Kind.SYNTAX) {
      return Unseen.Kind.SUPERTYPE;
    } else if (facts.uses().declared().contains(DeclaredNames.spelling(kind, name))
        && !Names.segments(type.qualifiedName()).contains(name)) {
      return Unseen.Kind.ANNOUNCED;
    }
    // A type's name follows a keyword however broken the file is, but an enum constant's does not.
    return kind == Member.Kind.TYPE ? null : Unseen.Kind.BROKEN_CLASS;
  }

  /**
   * Whether a class of the JDK may have more members in the newer JDK that compiles the code.
   * {@code Object} is exempt, or every class would be in doubt.
   */
  private boolean mayHaveGrown(TypeInfo type) {
    return symbols.index.gapIn(Gap.Extent.JDK).isPresent()
        && symbols.index.originOf(type) == Origin.JDK
        && !type.binaryName().equals("java.lang.Object");
  }

  /** False for a type whose source or class file does not show all its members. */
  private boolean isFullyKnown(TypeInfo type) {
    return !type.is(Flags.INCOMPLETE | Flags.GENERATED)
        && !symbols.generated.changes(type)
        && !mayHaveGrown(type);
  }

  private List<Found> collect(TypeInfo type, Member.Kind kind, String name, Set<TypeInfo> visited) {
    List<Found> found = new ArrayList<>();
    if (!visited.add(type)) {
      return found;
    }
    for (Member member : symbols.generated.membersNamed(type, name)) {
      if (member.kind() == kind) {
        found.add(
            new Found(
                type,
                member,
                kind == Member.Kind.TYPE ? symbols.generated.memberType(type, name) : null));
      }
    }
    // A field or type hides its namesakes further up, even if it is private. Methods overload.
    if (found.isEmpty() || kind == Member.Kind.METHOD) {
      for (TypeInfo supertype : directSupertypes(type).types()) {
        for (Found above : collect(supertype, kind, name, visited)) {
          if (isInherited(above, type)) {
            found.add(above);
          }
        }
      }
    }
    return found;
  }

  private static boolean isInherited(Found above, TypeInfo subtype) {
    Member member = above.member();
    boolean isInterfaceStatic =
        member.kind() == Member.Kind.METHOD
            && member.is(Flags.STATIC)
            && above.owner().is(Flags.INTERFACE);
    return !isInterfaceStatic
        && (member.is(Flags.PROTECTED) || above.isImportableFrom(subtype.packageName()));
  }

  /** Follows a dotted path of member types. */
  public @Nullable TypeInfo descend(TypeInfo start, String path) {
    TypeInfo type = start;
    for (String name : Names.segments(path)) {
      TypeInfo declared = type.memberType(name);
      type = declared != null ? declared : members(type, Member.Kind.TYPE, name).type();
      if (type == null) {
        return null;
      }
    }
    return type;
  }

  public boolean mayExtend(TypeInfo type, String binaryName) {
    for (TypeInfo each : ancestors(type)) {
      if (each.binaryName().equals(binaryName) || each.is(Flags.INCOMPLETE)) {
        return true;
      }
    }
    return !hasKnownAncestry(type);
  }

  public boolean hasKnownAncestry(TypeInfo type) {
    Supertypes ancestry = ancestry(type);
    return ancestry.unseen().isEmpty() && !ancestry.isGuess();
  }

  /** The type and all its supertypes. */
  public List<TypeInfo> ancestors(TypeInfo type) {
    return ancestry(type).types();
  }

  private Supertypes ancestry(TypeInfo type) {
    Supertypes known = ancestries.get(type);
    if (known != null) {
      return known;
    } else if (currentWalk == null) {
      return new SymbolTable(symbols).hierarchy.ancestry(type);
    }
    int cyclesBefore = currentWalk.cyclesMet;
    List<TypeInfo> all = new ArrayList<>(List.of(type));
    List<Unseen> unseen = List.of();
    boolean isGuess = false;
    for (int i = 0; i < all.size(); i++) {
      Supertypes above = directSupertypes(all.get(i));
      unseen = Unseen.both(unseen, above.unseen());
      isGuess |= above.isGuess();
      for (TypeInfo supertype : above.types()) {
        if (!all.contains(supertype)) {
          all.add(supertype);
        }
      }
    }
    Supertypes ancestry =
        new Supertypes(all, unseen, isGuess, unseen.isEmpty() ? memberTypesOf(all) : null);
    if (currentWalk.cyclesMet == cyclesBefore) {
      ancestries.put(type, ancestry);
    }
    return ancestry;
  }

  /** Every name for which {@link #members} may find something, or null if there is no telling. */
  @Nullable Set<String> memberNamesOf(TypeInfo type) {
    Supertypes ancestry = ancestry(type);
    if (ancestry.memberTypes() == null || !ancestries.containsKey(type)) {
      return null;
    }
    Set<String> names = new HashSet<>();
    ancestry.types().forEach(each -> each.members().forEach(member -> names.add(member.name())));
    return names;
  }

  private @Nullable Set<String> memberTypesOf(List<TypeInfo> types) {
    Set<String> names = new HashSet<>();
    for (TypeInfo type : types) {
      if (!isFullyKnown(type)) {
        return null;
      }
      for (Member member : type.members()) {
        if (member.kind() == Member.Kind.TYPE) {
          names.add(member.name());
        }
      }
    }
    return names;
  }

  /**
   * A lookup that comes back to the same type sees no supertypes there. What rests on it is not
   * kept, so that results do not depend on which type was asked about first.
   */
  private Supertypes directSupertypes(TypeInfo type) {
    Supertypes known = direct.get(type);
    if (known != null) {
      return known;
    } else if (currentWalk == null) {
      return new SymbolTable(symbols).hierarchy.directSupertypes(type);
    } else if (!currentWalk.open.add(type)) {
      currentWalk.cyclesMet++;
      return NOT_YET_KNOWN;
    }
    int cyclesBefore = currentWalk.cyclesMet;
    known = type instanceof SourceType source ? ofSource(source) : ofNames(type);
    currentWalk.open.remove(type);
    if (currentWalk.cyclesMet == cyclesBefore || currentWalk.open.isEmpty()) {
      direct.put(type, known);
    }
    return known;
  }

  private Supertypes ofNames(TypeInfo type) {
    String implied = type.is(Flags.ENUM) ? "java.lang.Enum" : "java.lang.Object";
    List<TypeInfo> types = new ArrayList<>();
    List<Unseen> unseen = new ArrayList<>(0);
    for (String name : type instanceof ClassFileType it ? it.supertypes() : List.of(implied)) {
      TypeInfo supertype = symbols.index.find(name);
      if (supertype != null) {
        types.add(supertype);
      } else {
        unseen.add(new Unseen(Unseen.Kind.SUPERTYPE, Names.last(name.replace('$', '.'))));
      }
    }
    return new Supertypes(types, unseen, false, null);
  }

  private Supertypes ofSource(SourceType type) {
    List<TypeInfo> types = new ArrayList<>();
    List<Unseen> unseen = new ArrayList<>(0);
    boolean isGuess = false;
    for (Supertype written : type.declaration().supertypes()) {
      String head = Names.first(written.name());
      List<TypeInfo> meanings = meaningsOfHead(type, written, head);
      TypeInfo supertype =
          meanings.isEmpty() ? symbols.findQualified(written.name()) : meanings.get(0);
      if (supertype != null && !meanings.isEmpty() && !head.equals(written.name())) {
        supertype = descend(supertype, written.name().substring(head.length() + 1));
      }
      if (supertype != null) {
        types.add(supertype);
        isGuess |= meanings.size() > 1;
      } else {
        unseen.add(new Unseen(Unseen.Kind.SUPERTYPE, Names.last(written.name())));
      }
    }
    TypeInfo object = symbols.index.find("java.lang.Object");
    if (object != null) {
      types.add(object);
    }
    return new Supertypes(types, unseen, isGuess, null);
  }

  /** What the first segment of a supertype's name may mean, likeliest first. */
  private List<TypeInfo> meaningsOfHead(SourceType type, Supertype written, String head) {
    if (written.localType() >= 0) {
      return List.of(type.file().type(written.localType()));
    } else if (head.isEmpty()) {
      return List.of();
    }
    Binding binding = symbols.scopeOf(type.file()).typeAt(type.declaration().parent(), head);
    if (binding.type() != null) {
      return List.of(binding.type());
    }
    boolean mayBePackage = !head.equals(written.name()) && !Names.isCapitalized(head);
    return binding.isMissing() && !mayBePackage
        ? symbols.presumed.candidatesFor(type.file(), written)
        : List.of();
  }
}
