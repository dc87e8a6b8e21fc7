package dev.javaimports.resolve.repair;

import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Names;

/** A use of a name that is to follow a move. */
record MovedUse(Reference reference, Relocation relocation) {
  /** How many of the names that are written there belong to the old name. */
  int oldNames() {
    return Names.segments(relocation.from()).size()
        - (reference.home().isEmpty() ? 0 : Names.segments(reference.home()).size());
  }

  /** The qualified name of the whole chain after the move. */
  String newName() {
    return relocation.to() + reference.name().substring(relocation.from().length());
  }

  /** The uses of one group move together or not at all, so that no import is left half used. */
  String group() {
    Import supplier = reference.supplier();
    return supplier == null ? relocation.from() : supplier + " " + relocation.rule();
  }

  /** The old name as messages give it. */
  String label() {
    Import supplier = reference.supplier();
    return supplier == null || relocation.isNamed() ? relocation.from() : supplier.target();
  }

  int offset() {
    return reference.offset();
  }
}
