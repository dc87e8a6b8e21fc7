package dev.javaimports.resolve.typecheck;

import dev.javaimports.index.SourceFile;
import dev.javaimports.resolve.candidates.Choices;
import dev.javaimports.resolve.candidates.UnresolvedName;
import dev.javaimports.resolve.scope.PackageKinds;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Lexer;
import dev.javaimports.source.facts.Lexer.Token;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.MethodBody;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.parser.Mender;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A file in which several candidates fit a name, or one is in doubt, as the type check sees it. */
public record TiedFile(Choices choices, Trial trial) {
  /** What javac finds in one trial, and for each of the {@link LooseFits} the better imports. */
  record Verdict(List<CompileError> errors, List<List<Import>> looseFits) {
    ErrorCount count() {
      int rejected = (int) errors.stream().filter(CompileError::isInImport).count();
      return new ErrorCount(rejected, errors.size() - rejected, looseFits.size());
    }

    boolean hasAllOf(Verdict other) {
      return new HashSet<>(errors).containsAll(other.errors)
          && new HashSet<>(looseFits).containsAll(other.looseFits);
    }
  }

  /** Empty if javac has nothing to decide, or cannot take the file. */
  public static Optional<TiedFile> of(
      Choices choices, Function<SourceFile, Optional<String>> texts) {
    SourceFile file = choices.file();
    // A file without a type is package-info.java or module-info.java, which javac knows by name.
    if (!hasOpenTie(choices) || file.facts().types().isEmpty()) {
      return Optional.empty();
    }
    Set<String> declared = Names.wordsIn(file.facts().outline().source(member -> true));
    boolean isBroken = file.facts().problem() != null;
    boolean isGuessing =
        isBroken
            || choices.tiedNames().stream()
                .anyMatch(name -> name.kind == Member.Kind.TYPE && declared.contains(name.name));
    return texts
        .apply(file)
        .map(text -> isBroken ? Mender.mend(text).text() : text)
        .flatMap(text -> Trial.of(file, withoutUnaffectedBodies(text, choices), isGuessing))
        .map(trial -> new TiedFile(choices, trial));
  }

  /**
   * A rival can mend a loose fit only if the file uses its library anyway, as some obscure class
   * may well have a method of just the right type.
   */
  Verdict verdictOn(TypedFile typed, List<Import> imports) {
    Set<String> inUse = new HashSet<>();
    Stream.concat(imports.stream(), trial.file().imports().stream())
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
    return new Verdict(typed.errors(), rivals.isEmpty() ? List.of() : LooseFits.in(typed, rivals));
  }

  /** javac can compare only candidates in view, and starting it doubles the time of a save. */
  private static boolean hasOpenTie(Choices choices) {
    for (UnresolvedName name : choices.names()) {
      if (choices.mayBeUnwritten(name)) {
        return true;
      } else if (name.isTied()
          && !Objects.requireNonNull(choices.of(name)).isOutOfView()
          && name.fitting.stream().filter(it -> !it.isOutOfView()).count() > 1
          && !choices.isClearCase(name)) {
        return true;
      }
    }
    return false;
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
      addMembersOfTiedType(
          original.substring(position, method.body().start()), tiedNames, relevant);
      position = method.body().end();
    }
    addMembersOfTiedType(original.substring(position), tiedNames, relevant);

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

  /** Adds the members that have a tied type, such as {@code due} in {@code Date due;}. */
  private static void addMembersOfTiedType(
      String declarations, Set<String> tiedNames, Set<String> members) {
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
          && !Names.isCamelCase(word)) {
        declared.add(word);
      }
      word = token == Token.WORD && !isAnnotation ? lexer.value() : "";
      isTied |= tiedNames.contains(word);
      isAnnotation = symbol == '@';
      parentheses += Lexer.depthChange(symbol, '(', ')');
      if (symbol == ';' || symbol == '{' || symbol == '}') {
        members.addAll(isTied ? declared : List.of());
        declared.clear();
        isTied = false;
      }
    }
  }
}
