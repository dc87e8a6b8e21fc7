package dev.javaimports.resolve.typecheck;

import dev.javaimports.index.SourceFile;
import dev.javaimports.resolve.candidates.UnresolvedName;
import dev.javaimports.resolve.ranking.Choices;
import dev.javaimports.resolve.usage.PackageKinds;
import dev.javaimports.source.Import;
import dev.javaimports.source.Lexer;
import dev.javaimports.source.Lexer.Token;
import dev.javaimports.source.Member;
import dev.javaimports.source.MethodBody;
import dev.javaimports.source.Names;
import dev.javaimports.source.recovery.Mender;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A file in which several candidates fit a name, or one is in doubt, as the type check sees it. */
public final class TiedFile {
  final Choices choices;
  final Trial trial;

  /** Whether other files would see a guess: a tied type in a declaration, or mended text. */
  private final boolean isGuessing;

  private TiedFile(Choices choices, Trial trial, boolean isGuessing) {
    this.choices = choices;
    this.trial = trial;
    this.isGuessing = isGuessing;
  }

  /** Empty if javac has nothing to decide, or cannot take the file. */
  public static Optional<TiedFile> of(
      Choices choices, Function<SourceFile, Optional<String>> texts) {
    SourceFile file = choices.file();
    // A file without a type is package-info.java or module-info.java, which javac knows by name.
    if (!hasOpenTie(choices) || file.facts().types().isEmpty()) {
      return Optional.empty();
    }
    Set<String> declared = Identifiers.in(file.facts().outline().source(member -> true));
    boolean isBroken = file.facts().problem() != null;
    boolean isGuessing =
        isBroken
            || choices.tiedNames().stream()
                .anyMatch(name -> name.kind == Member.Kind.TYPE && declared.contains(name.name));
    return texts
        .apply(file)
        .map(text -> isBroken ? Mender.mend(text).text() : text)
        .flatMap(text -> Trial.of(file, withoutUnaffectedBodies(text, choices), List.of()))
        .map(trial -> new TiedFile(choices, trial, isGuessing));
  }

  /**
   * The file with some imports. A rival can mend a loose fit only if the file uses its library
   * anyway, as some obscure class may well have a method of just the right type.
   */
  Trial trialWith(List<Import> imports) {
    Set<String> inUse = new HashSet<>();
    imports.forEach(imported -> inUse.add(PackageKinds.organizationOf(imported.name())));
    trial
        .file()
        .imports()
        .forEach(imported -> inUse.add(PackageKinds.organizationOf(imported.name())));
    inUse.removeIf(PackageKinds::isPlatform);
    Map<String, List<Import>> rivals = new HashMap<>();
    for (UnresolvedName name : choices.tiedNames()) {
      if (name.kind == Member.Kind.METHOD && name.isMissing()) {
        rivals.put(
            name.name,
            name.fitting.stream()
                .flatMap(it -> it.imports().stream())
                .filter(
                    it ->
                        inUse.contains(PackageKinds.organizationOf(it.name()))
                            && !imports.contains(it))
                .toList());
      }
    }
    rivals.values().removeIf(List::isEmpty);
    return trial.with(imports, rivals);
  }

  /** The type check can only compare candidates that it sees, and takes as long as a whole save. */
  private static boolean hasOpenTie(Choices choices) {
    for (UnresolvedName name : choices.names()) {
      if (choices.mayBeUnwritten(name)) {
        return true;
      } else if (name.isTied()
          && !Objects.requireNonNull(choices.of(name)).isOutOfView()
          && name.fitting.stream().filter(it -> !it.isOutOfView()).count() > 1
          && !choices.isBeyondDoubt(name)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether this file can share a compiler with others. They see each other whole there, so one
   * that is guessing must keep away from its users.
   */
  boolean mayJoin(List<TiedFile> others) {
    for (TiedFile other : others) {
      if (isGuessing != other.isGuessing
          || (isGuessing && (trial.names(other.trial) || other.trial.names(trial)))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Empties the method bodies that no tied name can affect, which spares javac most of its work.
   */
  private static String withoutUnaffectedBodies(String original, Choices choices) {
    List<MethodBody> bodies = choices.file().facts().uses().bodies();
    Set<String> tiedNames =
        choices.names().stream()
            .filter(name -> name.isTied() || choices.mayBeUnwritten(name))
            .map(tied -> tied.name)
            .collect(Collectors.toSet());
    Set<String> relevant = new HashSet<>(tiedNames);
    // A field or method of a tied type carries it into bodies that never spell its name.
    int position = 0;
    for (MethodBody method : bodies) {
      addCarriers(original.substring(position, method.body().start()), tiedNames, relevant);
      position = method.body().end();
    }
    addCarriers(original.substring(position), tiedNames, relevant);

    StringBuilder text = new StringBuilder();
    position = 0;
    for (MethodBody method : bodies) {
      if (Collections.disjoint(
          relevant, Trial.wordsOf(original.substring(method.methodStart(), method.body().end())))) {
        text.append(original, position, method.body().start()).append(MethodBody.EMPTY);
        position = method.body().end();
      }
    }
    return text.append(original, position, original.length()).toString();
  }

  /** Adds the names declared by each declaration that mentions a tied name. */
  private static void addCarriers(
      String declarations, Set<String> tiedNames, Set<String> carriers) {
    List<String> declared = new ArrayList<>();
    boolean isTied = false;
    boolean isAnnotation = false;
    String word = "";
    int parentheses = 0;
    Lexer lexer = new Lexer(declarations + ";");
    for (Token token = lexer.nextCode(); token != Token.END; token = lexer.nextCode()) {
      char symbol = token == Token.SYMBOL ? lexer.first() : ' ';
      if (!word.isEmpty()
          && parentheses == 0
          && "(=,;".indexOf(symbol) >= 0
          && !looksLikeType(word)) {
        declared.add(word);
      }
      word = token == Token.WORD && !isAnnotation ? lexer.value() : "";
      isTied |= tiedNames.contains(word);
      isAnnotation = symbol == '@';
      if (symbol == '(') {
        parentheses++;
      } else if (symbol == ')') {
        parentheses--;
      }
      if (symbol == ';' || symbol == '{' || symbol == '}') {
        carriers.addAll(isTied ? declared : List.of());
        declared.clear();
        isTied = false;
      }
    }
  }

  private static boolean looksLikeType(String word) {
    return Names.isCapitalized(word) && !word.equals(word.toUpperCase(Locale.ROOT));
  }
}
