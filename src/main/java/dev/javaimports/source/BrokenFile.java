package dev.javaimports.source;

import dev.javaimports.source.comments.Comments;
import dev.javaimports.source.comments.Condensed;
import dev.javaimports.source.recovery.Damage;
import dev.javaimports.source.recovery.DeclaredNames;
import dev.javaimports.source.recovery.Mender;
import dev.javaimports.source.scan.Syntax;
import dev.javaimports.source.scan.TreeWalker;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Makes the facts of a file that does not parse, from what the parser recovers once it is mended.
 */
final class BrokenFile {
  private static final Set<String> TYPE_KEYWORDS = Set.of("class", "interface", "enum", "record");

  private BrokenFile() {}

  static FileFacts factsOf(
      SourceText source, Header header, Problem problem, Parser.Parsed asWritten) {
    Problem cause = blameEncoding(problem, source);
    String text = source.text();
    Set<String> declared = DeclaredNames.in(text);
    List<TypeDeclaration> types = List.of();
    List<NameUse> names = List.of();
    Mender.Mended mended =
        cause.kind() == Problem.Kind.SYNTAX
            ? Mender.mend(text)
            : new Mender.Mended(text, List.of());
    Parser.Parsed parsed =
        mended.text().equals(text)
            ? asWritten
            : Parser.parse(List.of(Condensed.of(mended.text())), Javac.newestSyntax()).get(0);
    Syntax syntax = parsed.syntax();
    try {
      if (syntax != null) {
        TreeWalker walker = new TreeWalker(syntax);
        types = walker.types();
        walker.scanFile();
        List<Integer> errors = new ArrayList<>(parsed.errors());
        errors.addAll(mended.addedBraces());
        Damage damage = new Damage(mended.text(), errors);
        if (cause.offset() >= header.end() && damage.sparesHeader(header)) {
          int scope = types.isEmpty() ? TypeDeclaration.TOP_LEVEL : 0;
          names =
              damage.trustedUses(
                  walker.uses(Comments.read(""), List.of()), declared, header, scope);
        }
      }
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError ignored) {
      // The file has its problem already, and the types that were found so far are still of use.
    }
    Uses uses = Uses.ofDeclared(List.copyOf(declared)).withNames(names);
    return FileFacts.of(cause, header, null, salvage(types, text), uses, "");
  }

  /** A syntax error beside undecodable bytes, or in text full of NULs, means a wrong encoding. */
  private static Problem blameEncoding(Problem problem, SourceText source) {
    String text = source.text();
    int offset = Math.min(problem.offset(), text.length());
    int end = Lines.endOf(text, offset);
    boolean isGarbled = text.indexOf('\0') >= 0 && text.indexOf('\0') < 4;
    for (int i = Lines.startOf(text, offset); i < end; i++) {
      isGarbled |= SourceText.isUndecodable(text, i);
    }
    if (problem.kind() != Problem.Kind.SYNTAX || !isGarbled) {
      return new Problem(problem.kind(), offset, problem.message());
    }
    return new Problem(
        Problem.Kind.FILE,
        offset,
        "this line is not valid "
            + source.charset().name()
            + " text. Set the encoding option to the file's encoding");
  }

  /**
   * What a broken file declares. The parser's recovery may have lost members or misplaced types, so
   * all are incomplete, and a declaration that starts a line counts as top-level.
   */
  private static List<TypeDeclaration> salvage(List<TypeDeclaration> recovered, String text) {
    List<TypeDeclaration> types = new ArrayList<>();
    Set<String> paths = new HashSet<>();
    for (TypeDeclaration type : recovered) {
      paths.add(type.path());
      types.add(type.incomplete());
    }
    for (ForeignSources.TypeName found : ForeignSources.typeNames(text, TYPE_KEYWORDS)) {
      if ((found.isUnindented() || types.isEmpty()) && paths.add(found.name())) {
        types.add(TypeDeclaration.opaque(found.name(), TypeDeclaration.TOP_LEVEL));
      }
    }
    return types;
  }
}
