package dev.javaimports.resolve.repair;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The move of a stale name that an import or a use starts with.
 *
 * @param rule the old name in the line of {@code moves} that asks for it. Empty if repair found it
 */
record Relocation(String from, Destination destination, String rule) {
  static @Nullable Relocation found(String from, Destination destination) {
    return destination.isStale() ? new Relocation(from, destination, "") : null;
  }

  boolean isNamed() {
    return !rule.isEmpty();
  }

  /** Whether there is nowhere for the name to go. */
  boolean isLost() {
    return destination.newName() == null;
  }

  String to() {
    return Objects.requireNonNull(destination.newName());
  }
}
