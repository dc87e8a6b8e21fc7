package dev.javaimports.source.parser;

import com.sun.source.tree.ModuleTree;
import dev.javaimports.source.facts.Comments;
import dev.javaimports.source.facts.Condensed;
import dev.javaimports.source.facts.FileFacts;
import dev.javaimports.source.facts.Header;
import dev.javaimports.source.facts.Limits;
import dev.javaimports.source.facts.Lines;
import dev.javaimports.source.facts.ModuleFacts;
import dev.javaimports.source.facts.Problem;
import dev.javaimports.source.facts.SourceText;
import dev.javaimports.source.facts.TypeDeclaration;
import dev.javaimports.source.facts.Uses;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Turns the texts of Java files into their {@link FileFacts}. It never fails on bad input. */
public final class FactsReader {
  private FactsReader() {}

  public static List<FileFacts> read(List<SourceText> sources) {
    List<Comments> comments = new ArrayList<>();
    List<Condensed> parseable = new ArrayList<>();
    for (SourceText source : sources) {
      Comments found = Comments.read(source.text());
      comments.add(found);
      parseable.add(
          found.tooDeepAt() < 0 ? new Condensed(source.text(), found.all()) : Condensed.of(""));
    }
    List<Parser.Parsed> parsed = Parser.parse(parseable);
    List<FileFacts> facts = new ArrayList<>();
    for (int i = 0; i < sources.size(); i++) {
      facts.add(read(sources.get(i), comments.get(i), parsed.get(i)));
    }
    return facts;
  }

  private static FileFacts read(SourceText source, Comments comments, Parser.Parsed parsed) {
    Header header = Header.read(source.text());
    Problem problem =
        comments.tooDeepAt() < 0
            ? parsed.problem()
            : new Problem(Problem.Kind.FILE, comments.tooDeepAt(), Limits.TOO_DEEP);
    try {
      if (problem == null) {
        Syntax syntax = Objects.requireNonNull(parsed.syntax());
        TreeWalker walker = new TreeWalker(syntax);
        walker.scanFile();
        OutlineWriter writer = new OutlineWriter(syntax, comments.all(), header.end());
        String outline = writer.write();
        Uses uses = walker.uses(comments, writer.bodies);
        ModuleTree tree = syntax.unit().getModule();
        ModuleFacts module = tree == null ? null : DeclarationScanner.moduleFacts(tree);
        return FileFacts.of(null, header, module, walker.types(), uses, outline);
      }
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      problem = Parser.problemOf(e);
    }
    try {
      return ofBroken(source, header, blameEncoding(problem, source), parsed);
    } catch (OutOfMemoryError e) {
      return FileFacts.of(Parser.problemOf(e), header, null, List.of(), Uses.NONE, "");
    }
  }

  /** The facts of a file that does not parse are what the parser recovers once it is mended. */
  private static FileFacts ofBroken(
      SourceText source, Header header, Problem problem, Parser.Parsed asWritten) {
    String text = source.text();
    Mender.Mended mended =
        problem.kind() == Problem.Kind.SYNTAX
            ? Mender.mend(text)
            : new Mender.Mended(text, List.of());
    Parser.Parsed parsed =
        mended.text().equals(text)
            ? asWritten
            : Parser.parse(List.of(Condensed.of(mended.text())), Javac.newestSyntax()).get(0);
    Set<String> declared = DeclaredNames.in(text);
    List<TypeDeclaration> types = List.of();
    Uses uses = Uses.ofDeclared(List.copyOf(declared));
    if (parsed.syntax() != null) {
      TreeWalker walker = new TreeWalker(parsed.syntax());
      types = walker.types();
      try {
        walker.scanFile();
        // A newer javac blames the package line if it takes a class without its head for a compact
        // file.
        Stream<Integer> below = parsed.errors().stream().filter(at -> at >= header.packageEnd());
        Damage damage =
            new Damage(mended.text(), Stream.concat(below, mended.mends().stream()).toList());
        if (problem.offset() >= header.end() && damage.isHeaderIntact(header)) {
          int scope = types.isEmpty() ? TypeDeclaration.TOP_LEVEL : 0;
          Uses found = walker.uses(Comments.read(""), List.of());
          uses = uses.withNames(new TrustedUses(damage, header, declared, scope).among(found));
        }
      } catch (RuntimeException | StackOverflowError ignored) {
        // The file has its problem already, and the types that were found so far are still of use.
      }
    }
    // A javac that knows no compact source files takes their member types for top-level ones.
    boolean isCompact = header.packageName().isEmpty() && NewerSyntax.isCompactFile(text);
    return isCompact
        ? FileFacts.of(problem, header, null, List.of(), uses.withNames(List.of()), "")
        : FileFacts.of(problem, header, null, declaredInBroken(types, text), uses, "");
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
  private static List<TypeDeclaration> declaredInBroken(
      List<TypeDeclaration> recovered, String text) {
    List<TypeDeclaration> types = new ArrayList<>();
    Set<String> paths = new HashSet<>();
    for (TypeDeclaration type : recovered) {
      paths.add(type.path());
      types.add(type.incomplete());
    }
    for (DeclaredType found : DeclaredType.allIn(text, DeclaredType.JAVA_KEYWORDS)) {
      if ((found.isUnindented() || types.isEmpty()) && paths.add(found.name())) {
        types.add(TypeDeclaration.opaque(found.name(), TypeDeclaration.TOP_LEVEL));
      }
    }
    return types;
  }
}
