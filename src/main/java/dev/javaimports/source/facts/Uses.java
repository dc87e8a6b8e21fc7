package dev.javaimports.source.facts;

import java.util.List;
import java.util.stream.Stream;

/**
 * The names that a file uses.
 *
 * @param documented the first segment of each name that a documentation comment refers to
 * @param declared the names of all variables, types and type variables that could hide a type
 * @param docComments the comments that document a declaration
 */
public record Uses(
    List<NameUse> names,
    List<String> documented,
    List<QualifiedName> qualified,
    List<String> declared,
    List<Span> docComments,
    List<MethodBody> bodies) {
  public static final Uses NONE = ofDeclared(List.of());

  public static Uses ofDeclared(List<String> declared) {
    return new Uses(List.of(), List.of(), List.of(), declared, List.of(), List.of());
  }

  public Uses alsoDocumenting(List<String> more) {
    List<String> all = Stream.concat(documented.stream(), more.stream()).toList();
    return new Uses(names, all, qualified, declared, docComments, bodies);
  }

  public Uses withNames(List<NameUse> fewer) {
    return new Uses(fewer, documented, qualified, declared, docComments, bodies);
  }
}
