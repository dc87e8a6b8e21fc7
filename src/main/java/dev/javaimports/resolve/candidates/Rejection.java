package dev.javaimports.resolve.candidates;

import dev.javaimports.options.Option;
import dev.javaimports.options.Options;
import dev.javaimports.resolve.scope.SymbolTable;
import dev.javaimports.source.facts.Names;
import org.jspecify.annotations.Nullable;

/**
 * Why a type or member of the right name is no candidate.
 *
 * @param text the words that follow its name in a message
 */
public record Rejection(Reason reason, String text) {
  /** The reasons, each with its usual words. */
  enum Reason {
    DENIED("is denied"),
    FORBIDDEN("is forbidden"),
    MOVED("has moved"),
    NOT_ACCESSIBLE("is not accessible"),
    NOT_READABLE("is in a module or package that this file cannot read"),
    NOT_AMONG_WILDCARDS("is not among those that the file's wildcards offer"),
    NEEDS_WILDCARD("comes from Lombok, so only a static wildcard can import it"),
    NOT_IMPORTED_NEARBY("is not what other files import"),
    OUTRANKED("is less likely than a namesake that is out of view"),
    OBSCURE("is too unlikely: nothing in the project imports it"),
    /** It cannot do what the code asks of it. Most such rejections have words of their own. */
    MISFIT("does not take these arguments");

    private final String text;

    Reason(String text) {
      this.text = text;
    }
  }

  static Rejection of(Reason reason) {
    return new Rejection(reason, reason.text);
  }

  /** Why the options keep a name from being imported, or null if they do not. */
  static @Nullable Rejection byOptions(String name, Options options, SymbolTable symbols) {
    if (options.get(Option.DENY).matches(name)) {
      return of(Reason.DENIED);
    } else if (options.get(Option.FORBID).matches(name)) {
      String reason = options.get(Option.FORBID).reasonFor(name);
      return new Rejection(
          Reason.FORBIDDEN, Reason.FORBIDDEN.text + (reason.isEmpty() ? "" : ": " + reason));
    }
    // A renamed class has no namesake to stand in for it, so it is imported and then moved.
    String moved = symbols.newNameOf(name);
    return !moved.equals(name)
            && Names.last(moved).equals(Names.last(name))
            && symbols.exists(moved)
        ? new Rejection(Reason.MOVED, Reason.MOVED.text + " to " + moved)
        : null;
  }

  /** Takes what {@link Fit} found, which is null for a candidate that fits. */
  static @Nullable Rejection ofMisfit(@Nullable String misfit) {
    return misfit == null ? null : new Rejection(Reason.MISFIT, misfit);
  }
}
