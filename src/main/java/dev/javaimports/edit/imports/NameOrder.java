package dev.javaimports.edit.imports;

import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Names;
import java.util.Comparator;

/** The ways in which tools sort the imports of one group, the commonest first. */
enum NameOrder implements Comparator<Import> {
  ASCII,
  /** Packages sort as wholes, so that classes precede subpackages, as in Eclipse. */
  BY_PACKAGE,
  /** Whole lines are sorted, so that {@code Map.Entry;} precedes {@code Map;}. */
  BY_LINE,
  IGNORING_CASE;

  @Override
  public int compare(Import one, Import other) {
    int order =
        switch (this) {
          case ASCII -> 0;
          case BY_PACKAGE -> containerOf(one).compareTo(containerOf(other));
          case BY_LINE -> (one.target() + ";").compareTo(other.target() + ";");
          case IGNORING_CASE -> one.target().compareToIgnoreCase(other.target());
        };
    return order != 0 ? order : one.target().compareTo(other.target());
  }

  private static String containerOf(Import imported) {
    return imported.isStatic() ? imported.container() : Names.presumedPackage(imported.container());
  }
}
