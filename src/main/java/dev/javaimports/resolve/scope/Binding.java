package dev.javaimports.resolve.scope;

import dev.javaimports.index.TypeInfo;
import dev.javaimports.source.facts.Import;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a simple name means at some place.
 *
 * @param type the type that it names, if it is one and is known
 * @param imports those that supply it, or may
 * @param unseen the places out of view that may declare it, if it was not found
 */
public record Binding(
    State state, @Nullable TypeInfo type, List<Import> imports, List<Unseen> unseen) {
  enum State {
    /** It resolves. */
    FOUND,
    /** Several wildcards supply it, which is an error until a single import decides. */
    CLASHING,
    NOT_FOUND
  }

  static final Binding MISSING = notFound(List.of(), List.of());

  static Binding found(@Nullable TypeInfo type, List<Import> imports) {
    return new Binding(State.FOUND, type, imports, List.of());
  }

  static Binding notFound(List<Import> imports, List<Unseen> unseen) {
    return new Binding(State.NOT_FOUND, null, imports, unseen);
  }

  public boolean isFound() {
    return state == State.FOUND;
  }

  /** Whether the lookup saw everything that it passed through, and the name is not there. */
  public boolean isMissing() {
    return !isFound() && unseen.isEmpty();
  }

  /** This meaning, given that members which are out of view come before it. */
  Binding behind(List<Unseen> nearer) {
    return isFound() || nearer.isEmpty()
        ? this
        : new Binding(state, null, imports, Unseen.both(nearer, unseen));
  }

  /** The meaning of a name that is tried as this first and then as {@code next}. */
  Binding orElse(Binding next) {
    List<Import> both = new ArrayList<>(imports);
    both.addAll(next.imports);
    return isFound() || next.isFound()
        ? found(next.type, both)
        : new Binding(next.state, next.type, both, Unseen.both(unseen, next.unseen));
  }
}
