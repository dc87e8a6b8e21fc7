package dev.javaimports.source.parser;

import dev.javaimports.source.facts.Demand;
import dev.javaimports.source.facts.Header;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.NameUse;
import dev.javaimports.source.facts.NameUse.Role;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.facts.TypeDeclaration;
import dev.javaimports.source.facts.Uses;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Picks the names of a broken file that can be trusted with an import. The parser's uses count if
 * the tokens have them too. A word that it has skipped gets its role from its neighbours, as in
 * {@code new Foo}.
 *
 * @param declared the {@link DeclaredNames} of the file
 * @param scope where a name counts as used that the parser has not placed
 */
record TrustedUses(Damage damage, Header header, Set<String> declared, int scope) {
  /** These demands are about the arguments of the name itself, and the others about a member. */
  private static final Set<Demand.Kind> ON_ARGUMENTS =
      Set.of(Demand.Kind.CONSTRUCTOR, Demand.Kind.ANONYMOUS, Demand.Kind.CALL);

  List<NameUse> among(Uses parsed) {
    Set<String> damaged = Set.copyOf(damage.words());
    Map<String, NameUse> written = finishedWords();
    List<NameUse> uses = new ArrayList<>();
    for (NameUse use : parsed.names()) {
      boolean isMisread =
          use.role() == Role.VARIABLE
              && Names.isCamelCase(use.name())
              && damaged.contains(use.name());
      if (written.containsKey(spellingOf(use)) && !isMisread) {
        uses.add(withoutDemandsOn(damaged, use));
      }
    }
    uses.forEach(use -> written.remove(spellingOf(use)));
    Set<String> bound = new HashSet<>(parsed.declared());
    bound.removeAll(damaged);
    written.values().stream()
        .filter(use -> use.role() != Role.VARIABLE && !bound.contains(use.name()))
        .forEach(uses::add);

    uses.removeIf(use -> declared.contains(spellingOf(use)) || isLikelyLocal(use));
    damage.halfDeclaredNames().forEach(start -> uses.removeIf(use -> use.name().startsWith(start)));
    if (damage.reachesTypeHead()) {
      uses.removeIf(TrustedUses::mayBeInherited);
    }
    return uses;
  }

  /** The first use of each simple name below the header that is not half typed, by its spelling. */
  private Map<String, NameUse> finishedWords() {
    Map<String, NameUse> words = new LinkedHashMap<>();
    for (int i = 1; i < damage.tokens.size() - 1; i++) {
      CodeToken word = damage.tokens.get(i);
      if (word.isName()
          && word.start() >= header.end()
          && !isSelected(i)
          && !damage.isHalfTyped(i)) {
        NameUse use =
            new NameUse(
                word.value(), word.value(), roleByLooks(i), scope, word.start(), false, List.of());
        words.putIfAbsent(spellingOf(use), use);
      }
    }
    return words;
  }

  /**
   * Whether a word follows {@code ::} or a dot, maybe with an annotation or type arguments between.
   */
  private boolean isSelected(int index) {
    List<CodeToken> tokens = damage.tokens;
    CodeToken before = tokens.get(index - 1);
    boolean touches = before.end() == tokens.get(index).start();
    boolean isAnnotated =
        index > 3 && tokens.get(index - 2).is("@") && tokens.get(index - 3).is(".");
    return before.is(".")
        || isAnnotated
        || (before.is(":") && tokens.get(index - 2).is(":"))
        || (before.is(">") && touches && tokens.get(index + 1).is("("));
  }

  private Role roleByLooks(int index) {
    CodeToken before = damage.tokens.get(index - 1);
    String name = damage.tokens.get(index).value();
    CodeToken after = damage.tokens.get(index + 1);
    if (before.is("@") || before.is("new") || after.isName()) {
      return Role.TYPE;
    } else if (after.is(".")) {
      return Role.QUALIFIER;
    } else if (after.is("(") && !Names.isCapitalized(name)) {
      return Role.METHOD;
    }
    return Names.isCamelCase(name) ? Role.TYPE : Role.VARIABLE;
  }

  /** A plain variable or a single letter has more likely lost its declaration than its import. */
  private static boolean isLikelyLocal(NameUse use) {
    return use.role() != Role.METHOD
        && (!Names.isCapitalized(use.name()) || use.name().length() == 1);
  }

  private static boolean mayBeInherited(NameUse use) {
    boolean isConstant = use.role() != Role.TYPE && !Names.isCamelCase(use.name());
    return use.role() == Role.METHOD || (isConstant && use.scope() != TypeDeclaration.TOP_LEVEL);
  }

  private static String spellingOf(NameUse use) {
    return DeclaredNames.spelling(
        use.role() == Role.METHOD ? Member.Kind.METHOD : Member.Kind.TYPE, use.name());
  }

  /** A member's name may be half typed too, and arguments may be yet to come. */
  private static NameUse withoutDemandsOn(Set<String> damaged, NameUse use) {
    List<Demand> demands = new ArrayList<>();
    for (Demand demand : use.demands()) {
      String subject = ON_ARGUMENTS.contains(demand.kind()) ? use.name() : demand.member();
      if (demand.kind() == Demand.Kind.TYPE_ARGUMENTS && damaged.contains(use.name())) {
        demands.add(new Demand(demand.kind(), "", "")); // Like a diamond, it asks for any number.
      } else if (demand.kind() == Demand.Kind.ANNOTATION || !damaged.contains(subject)) {
        demands.add(demand);
      }
    }
    return new NameUse(
        use.name(), use.chain(), use.role(), use.scope(), use.offset(), use.isDoubtful(), demands);
  }
}
