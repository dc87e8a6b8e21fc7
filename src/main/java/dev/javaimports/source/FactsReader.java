package dev.javaimports.source;

import dev.javaimports.source.comments.Comments;
import dev.javaimports.source.comments.Condensed;
import dev.javaimports.source.scan.OutlineWriter;
import dev.javaimports.source.scan.Syntax;
import dev.javaimports.source.scan.TreeWalker;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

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
        return FileFacts.of(null, header, walker.module(), walker.types(), uses, outline);
      }
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      problem = Parser.problemOf(e);
    }
    return BrokenFile.factsOf(source, header, problem, parsed);
  }
}
