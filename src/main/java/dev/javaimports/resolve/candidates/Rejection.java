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
 * @param isBan whether a rule bars what would fit, which is worth telling even of a member
 */
public record Rejection(String text, boolean isBan) {
  static final Rejection DENIED = new Rejection("is denied", true);
  static final Rejection NOT_ACCESSIBLE = new Rejection("is not accessible", false);
  static final Rejection NOT_READABLE =
      new Rejection("is in a module or package that this file cannot read", false);
  static final Rejection NOT_AMONG_WILDCARDS =
      new Rejection("is not among those that the file's wildcards offer", false);
  static final Rejection NEEDS_WILDCARD =
      new Rejection("comes from Lombok, so only a static wildcard can import it", true);
  static final Rejection NOT_IMPORTED_NEARBY =
      new Rejection("is not what other files import", false);
  static final Rejection OUTRANKED =
      new Rejection("is less likely than a namesake that is out of view", false);
  static final Rejection OBSCURE =
      new Rejection("is too unlikely: nothing in the project imports it", false);
  static final Rejection MISFIT = new Rejection("does not take these arguments", false);

  /** Why the options keep a name from being imported, or null if they do not. */
  static @Nullable Rejection byOptions(String name, Options options, SymbolTable symbols) {
    if (options.get(Option.DENY).matches(name)) {
      return DENIED;
    } else if (options.get(Option.FORBID).matches(name)) {
      String reason = options.get(Option.FORBID).reasonFor(name);
      return new Rejection("is forbidden" + (reason.isEmpty() ? "" : ": " + reason), true);
    }
    // A renamed class has no namesake to stand in for it, so it is imported and then moved.
    String moved = symbols.newNameOf(name);
    return !moved.equals(name)
            && Names.last(moved).equals(Names.last(name))
            && symbols.exists(moved)
        ? new Rejection("has moved to " + moved, false)
        : null;
  }

  /** Takes what {@link Fit} found, which is null for a candidate that fits. */
  static @Nullable Rejection ofMisfit(@Nullable String misfit) {
    return misfit == null ? null : new Rejection(misfit, false);
  }
}
