package dev.javaimports.source.recovery;

import dev.javaimports.source.Demand;
import dev.javaimports.source.Header;
import dev.javaimports.source.Lines;
import dev.javaimports.source.Member;
import dev.javaimports.source.NameUse;
import dev.javaimports.source.NameUse.Role;
import dev.javaimports.source.Names;
import dev.javaimports.source.TypeDeclaration;
import dev.javaimports.source.Uses;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The statements of a file that hold a syntax error. The parser may have skipped or misread them,
 * and their author may not have finished them.
 */
final class Damage {
  /** The demands that a name is left with if its arguments are cut short. */
  private static final Set<Demand.Kind> ON_ARGUMENTS =
      Set.of(Demand.Kind.CONSTRUCTOR, Demand.Kind.ANONYMOUS, Demand.Kind.CALL);

  private final String text;
  private final List<CodeToken> tokens;
  private final BitSet isDamaged = new BitSet();

  /** Takes the offsets of the errors. */
  Damage(String text, Collection<Integer> errors) {
    this.text = text;
    this.tokens = CodeToken.allIn(text);
    int next = 1;
    for (int error : new TreeSet<>(errors)) {
      while (next < tokens.size() - 1 && tokens.get(next).start() < error) {
        next++;
      }
      for (int i = next - 1; !tokens.get(i).endsStatement() && !isDamaged.get(i); i--) {
        isDamaged.set(i);
      }
      for (int i = next; !tokens.get(i).endsStatement() && !isDamaged.get(i); i++) {
        isDamaged.set(i);
      }
    }
  }

  /** The tokens of the damaged statements, with a space between any two. */
  String statements() {
    return isDamaged.stream().mapToObj(i -> tokens.get(i).value()).collect(Collectors.joining(" "));
  }

  /** Whether the package line and every import are whole. */
  boolean sparesHeader(Header header) {
    for (int i = 1; i < tokens.size() - 1; i++) {
      CodeToken token = tokens.get(i);
      if (token.start() < header.end()
          ? isDamaged.get(i)
          : token.is("import") || token.is("package")) {
        return false;
      }
    }
    return true;
  }

  /**
   * The uses that can be trusted with an import.
   *
   * @param parsed what the parser has recovered
   * @param declared the {@link DeclaredNames} of the file
   * @param scope where a name counts as used that the parser has not placed
   */
  List<NameUse> trustedUses(Uses parsed, Set<String> declared, Header header, int scope) {
    Set<String> damagedWords =
        isDamaged.stream().mapToObj(i -> tokens.get(i).value()).collect(Collectors.toSet());
    Map<String, NameUse> written = new LinkedHashMap<>();
    for (int i = 1; i < tokens.size() - 1; i++) {
      if (tokens.get(i).isName()
          && tokens.get(i).start() >= header.end()
          && !isSelected(i)
          && !isHalfTyped(i)) {
        NameUse use = byLooks(i, scope);
        written.putIfAbsent(spellingOf(use), use);
      }
    }
    List<NameUse> uses = new ArrayList<>();
    for (NameUse use : parsed.names()) {
      boolean isMisread = use.role() == Role.VARIABLE && isCamelCase(use.name());
      if (written.containsKey(spellingOf(use)) && !isMisread) {
        uses.add(withoutDemandsOn(damagedWords, use));
      }
    }
    // What the parser has skipped or misread counts for what it looks like.
    uses.forEach(use -> written.remove(spellingOf(use)));
    written
        .values()
        .removeIf(
            use ->
                use.role() == Role.VARIABLE
                    || (parsed.declared().contains(use.name())
                        && !damagedWords.contains(use.name())));
    uses.addAll(written.values());
    uses.removeIf(mayBeDeclared(declared));
    return uses;
  }

  /** Tests whether the file declares a name, or will once a damaged statement is finished. */
  private Predicate<NameUse> mayBeDeclared(Set<String> declared) {
    List<String> halfDeclared = new ArrayList<>();
    boolean lacksTypeHead = false;
    int depth = 0;
    for (int i = 1; i < tokens.size() - 1; i++) {
      depth += tokens.get(i).depthChange();
      lacksTypeHead |=
          isDamaged.get(i) && (depth == 0 || (tokens.get(i).isTypeKeyword() && !isSelected(i)));
      if (depth > 0 && isHalfTyped(i) && DeclaredNames.isDeclaredAt(tokens, i)) {
        halfDeclared.add(tokens.get(i).value());
      }
    }
    boolean mayInherit = lacksTypeHead;
    // A plain variable more likely lacks its declaration than an import, and so does a type
    // variable.
    return use ->
        declared.contains(spellingOf(use))
            || halfDeclared.stream().anyMatch(use.name()::startsWith)
            || (mayInherit
                && (use.scope() != TypeDeclaration.TOP_LEVEL || use.role() == Role.METHOD)
                && use.role() != Role.TYPE
                && !isCamelCase(use.name()))
            || (use.role() != Role.METHOD
                && (!Names.isCapitalized(use.name()) || use.name().length() == 1));
  }

  private static String spellingOf(NameUse use) {
    boolean isMethod = use.role() == Role.METHOD;
    return DeclaredNames.spelling(isMethod ? Member.Kind.METHOD : Member.Kind.TYPE, use.name());
  }

  /** Whether a word follows a dot, {@code ::} or the type arguments of a call. */
  private boolean isSelected(int index) {
    CodeToken before = tokens.get(index - 1);
    return before.is(".")
        || (before.isAnyOf(":>")
            && before.end() == tokens.get(index).start()
            && (before.is(":") ? tokens.get(index - 2).is(":") : tokens.get(index + 1).is("(")));
  }

  /** The cursor may stand right after a word that ends a damaged line. */
  private boolean isHalfTyped(int index) {
    int end = tokens.get(index).end();
    boolean isAnnotationAbove = tokens.get(index - 1).is("@") && isDamaged.get(index + 1);
    return isDamaged.get(index) && Lines.endOf(text, end) == end && !isAnnotationAbove;
  }

  private NameUse byLooks(int index, int scope) {
    CodeToken word = tokens.get(index);
    CodeToken after = tokens.get(index + 1);
    Role role = isCamelCase(word.value()) || after.is(".") ? Role.QUALIFIER : Role.VARIABLE;
    if (tokens.get(index - 1).is("@")
        || tokens.get(index - 1).is("new")
        || after.isName()
        || (role == Role.QUALIFIER && !after.isAnyOf(".("))) {
      role = Role.TYPE;
    } else if (after.is("(") && !Names.isCapitalized(word.value())) {
      role = Role.METHOD;
    }
    return new NameUse(word.value(), word.value(), role, scope, word.start(), false, List.of());
  }

  private static boolean isCamelCase(String name) {
    return Names.isCapitalized(name) && !name.equals(name.toUpperCase(Locale.ROOT));
  }

  /** A member's name may be half-typed too, and its arguments may be yet to come. */
  private static NameUse withoutDemandsOn(Set<String> damagedWords, NameUse use) {
    List<Demand> demands = new ArrayList<>(use.demands());
    if (damagedWords.contains(use.name())) {
      demands.replaceAll(
          it -> it.kind() == Demand.Kind.TYPE_ARGUMENTS ? new Demand(it.kind(), "", "") : it);
    }
    demands.removeIf(
        demand ->
            demand.kind() != Demand.Kind.ANNOTATION
                && damagedWords.contains(
                    ON_ARGUMENTS.contains(demand.kind()) ? use.name() : demand.member()));
    return new NameUse(
        use.name(), use.chain(), use.role(), use.scope(), use.offset(), use.isDoubtful(), demands);
  }
}
