package dev.javaimports.resolve.typecheck;

import dev.javaimports.source.Import;
import dev.javaimports.source.Names;
import java.util.List;

/**
 * An error that javac found in a trial.
 *
 * @param code javac's name for its kind
 * @param message with qualified names, in English
 * @param before the source text that leads up to it
 * @param after the source text from its position on
 */
public record CompileError(String code, String message, String before, String after) {

  private static final String LOOSE_FIT = "loose.fit";

  /** One error of javac's weighs more than any number of {@link LooseFits}. */
  static final int WEIGHT = 10_000;

  /** A call that compiles, and that one of these imports would fit better. */
  static CompileError looseFit(List<Import> better) {
    return new CompileError(
        LOOSE_FIT, String.join(" ", better.stream().map(Import::name).toList()), "", "");
  }

  boolean isLooseFit() {
    return code.equals(LOOSE_FIT);
  }

  static int weightOf(List<CompileError> errors) {
    return errors.stream().mapToInt(error -> error.isLooseFit() ? 1 : WEIGHT).sum();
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
  boolean involves(Import imported) {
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
