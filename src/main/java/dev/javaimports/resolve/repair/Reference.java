package dev.javaimports.resolve.repair;

import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.parser.Occurrence;
import org.jspecify.annotations.Nullable;

/**
 * One use of a name, with the qualified name that it stands for as the file is written.
 *
 * @param kind what its first name is
 * @param home the package or class in which the first name is found. Empty if there is none
 * @param supplier the import that supplies the first name, or may
 */
record Reference(Occurrence at, Member.Kind kind, Via via, String home, @Nullable Import supplier) {
  /** How the first name gets its meaning. */
  enum Via {
    IMPORT,
    /** It is in the file's own package or in {@code java.lang}. */
    IMPLICIT,
    INHERITANCE,
    /** It is a constant of the enum that is switched on, which can only be written bare. */
    SWITCH,
    /** It is a package, so the name is written in full. */
    NOTHING,
    /** It is the file's own, or out of view. */
    UNKNOWN
  }

  String head() {
    return at.names().get(0);
  }

  /** The qualified name of what the first name stands for. */
  String target() {
    return Names.join(home, head());
  }

  /** The qualified name of the whole chain. */
  String name() {
    return Names.join(home, at.chain());
  }

  int offset() {
    return at.offset();
  }

  boolean isDocumented() {
    return at.form() == Occurrence.Form.DOCUMENTED;
  }
}
