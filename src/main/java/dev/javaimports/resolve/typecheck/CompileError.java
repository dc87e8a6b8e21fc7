package dev.javaimports.resolve.typecheck;

import dev.javaimports.resolve.scope.Candidate;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * An error that javac found in a trial.
 *
 * @param code javac's name for its kind
 * @param message with qualified names, in English
 * @param before the source text that leads up to it
 * @param after the source text from its position on
 */
public record CompileError(
    String code, String message, String before, String after, boolean isInImport) {
  /** The errors under each word of their messages and of the code around them, in their order. */
  static Map<String, List<CompileError>> byWord(List<CompileError> errors) {
    Map<String, List<CompileError>> byWord = new HashMap<>();
    for (CompileError error : errors) {
      for (String word : Names.wordsIn(error.message + " " + error.before + error.after)) {
        byWord.computeIfAbsent(word, key -> new ArrayList<>()).add(error);
      }
    }
    return byWord;
  }

  /** Whether a method does not take a call's arguments, or does not give what the code expects. */
  boolean isMisfit() {
    return code.contains("cant.apply") || code.contains("prob.found.req");
  }

  /** Whether a class is not found. Javac then passes over much, and misjudges more. */
  boolean isUnresolvedType() {
    return code.contains("doesnt.exist")
        || code.contains("cant.access")
        || (code.contains("cant.resolve") && message.matches("(?s).*symbol:\\s+class .*"));
  }

  /** Whether the message has a simple or qualified name. */
  boolean mentions(String name) {
    return Names.occursIn(message, name);
  }

  /** Whether an import is likely to be the cause, and not just nearby. */
  boolean involves(Candidate choice) {
    return choice.imports().stream().anyMatch(this::involves);
  }

  private boolean involves(Import imported) {
    if (!imported.isStatic()) {
      return mentions(imported.name());
    }
    // javac points at a call's name or at its parenthesis.
    String name = imported.simpleName();
    return (after.startsWith(name) && Names.occursIn(after, name) && !before.endsWith("."))
        || (before.endsWith(name) && !before.endsWith("." + name));
  }

  /** The statement that the error is in, as far as it is near. */
  String statement() {
    int end = after.indexOf(';');
    return before.substring(Math.max(before.lastIndexOf(';'), before.lastIndexOf('{')) + 1)
        + (end < 0 ? after : after.substring(0, end));
  }

  /** Whether a member is not found in a statement that calls a method, whose result may lack it. */
  boolean isOnResultOf(String method) {
    return code.contains("cant.resolve")
        && after.startsWith(".")
        && Names.occursIn(statement(), method);
  }

  /** On one line, without javac's list of the overloads that it tried. */
  public String summary() {
    return String.join(
        "; ",
        message
            .lines()
            .limit(code.contains("cant.apply.symbols") ? 1 : 3)
            .map(line -> line.strip().replaceAll("\\s+", " ").replaceFirst(";$", ""))
            .toList());
  }
}
