package dev.javaimports.resolve.unseen;

import dev.javaimports.index.TypeInfo;
import dev.javaimports.project.Gap;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Member;

/** One thing that may give the compiler classes which are out of view, such as a missing jar. */
interface UnseenSource {
  /** What it is, and what would bring it into view. */
  Gap gap();

  /**
   * Could it declare a name that is used without an import, in a package that the file sees whole?
   */
  Doubt aboutImplicit(String packageName, TypeName name);

  /** Could it declare a class that an import names? The import itself is no evidence. */
  default Doubt aboutImported(String packageName, TypeName name) {
    return aboutImplicit(packageName, name);
  }

  /** Could it have what the author means by a name, in a package that no import shows yet? */
  default Doubt aboutAnyPackage(Member.Kind kind, TypeName name) {
    return Doubt.NONE;
  }

  /** Could it have a namesake that the author would sooner mean than a class or member in view? */
  default Doubt aboutRival(TypeInfo type, Import imported, TypeName name) {
    return Doubt.NONE;
  }
}
