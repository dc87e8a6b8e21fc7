package dev.javaimports.resolve.planning;

import dev.javaimports.resolve.candidates.Choices;
import dev.javaimports.resolve.candidates.UnresolvedName;
import dev.javaimports.resolve.scope.Bindings;
import dev.javaimports.resolve.typecheck.CheckedChoices;
import dev.javaimports.resolve.unseen.Doubts;

/** What the stages have worked out about one file. */
public record Resolution(Bindings bindings, Doubts doubts, CheckedChoices checked) {
  public Choices choices() {
    return checked.choices();
  }

  public Resolution after(CheckedChoices better) {
    return new Resolution(bindings, doubts, better);
  }

  /** Whether a supertype gets an import that the hierarchy could not count on. */
  boolean hasOpenSupertype() {
    for (UnresolvedName name : choices().names()) {
      boolean isOpen =
          name.isTied() || (name.isResolvable() && (doubts.hasGap() || !bindings.unseen.isEmpty()));
      if (isOpen && choices().isSupertype(name)) {
        return true;
      }
    }
    return false;
  }
}
