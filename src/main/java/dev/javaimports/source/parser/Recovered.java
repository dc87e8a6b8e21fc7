package dev.javaimports.source.parser;

import dev.javaimports.source.facts.Comments;
import dev.javaimports.source.facts.Header;
import dev.javaimports.source.facts.NameUse;
import dev.javaimports.source.facts.TypeDeclaration;
import dev.javaimports.source.facts.Uses;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the parser has made of a file with a syntax error.
 *
 * @param uses the names that can be trusted with an import. There are none if the header is damaged
 */
public record Recovered(List<TypeDeclaration> types, List<NameUse> uses) {
  /** Takes the tree of the mended text if there is one, and the offsets of its errors. */
  public static Recovered from(
      @Nullable Syntax syntax,
      List<Integer> errors,
      Mender.Mended mended,
      Header header,
      Set<String> declared) {
    if (syntax == null) {
      return new Recovered(List.of(), List.of());
    }
    TreeWalker walker = new TreeWalker(syntax);
    try {
      walker.scanFile();
      // A newer javac blames the package line if it takes a class without its head for a compact
      // file.
      Stream<Integer> below = errors.stream().filter(error -> error >= header.packageEnd());
      Damage damage =
          new Damage(mended.text(), Stream.concat(below, mended.mends().stream()).toList());
      Uses parsed = walker.uses(Comments.read(""), List.of());
      int scope = walker.types().isEmpty() ? TypeDeclaration.TOP_LEVEL : 0;
      return new Recovered(
          walker.types(),
          damage.isHeaderIntact(header)
              ? new TrustedUses(damage, header, declared, scope).among(parsed)
              : List.of());
    } catch (RuntimeException | StackOverflowError e) {
      // The file has its problem already, and the types that were found so far are still of use.
      return new Recovered(walker.types(), List.of());
    }
  }
}
