package dev.javaimports.edit.javadoc;

import com.sun.source.doctree.DocCommentTree;
import com.sun.source.util.DocTrees;
import dev.javaimports.source.parser.Javac;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.regex.Pattern;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;

/** Parses a comment's text with javac, to a tree that is the same on every JDK. */
final class DocParser {
  /** A compiler is costly to set up and serves one thread at a time. */
  private static final Queue<DocTrees> IDLE = new ConcurrentLinkedQueue<>();

  private static final Pattern INLINE_TAG = Pattern.compile("\\{@(?!(code|literal)\\s)");
  private static final Pattern BLOCK_TAG = Pattern.compile("(?m)^([ \\t]*)@");
  private static final Pattern PAGE_TAG = Pattern.compile("(?i)(</?)(body|main)");

  private DocParser() {}

  /** Empty if javac fails on the text. */
  static Optional<DocCommentTree> parse(String text) {
    DocTrees trees = IDLE.poll();
    if (trees == null) {
      JavaFileManager files = Javac.borrowFileManager();
      trees =
          DocTrees.instance(Javac.task(files, new DiagnosticCollector<>(), List.of(), List.of()));
    }
    try {
      // The public API parses a comment without a declaration only as an HTML file.
      DocCommentTree tree =
          trees.getDocCommentTree(
              new SimpleJavaFileObject(
                  URI.create("memory:/comment.html"), JavaFileObject.Kind.HTML) {
                @Override
                public String getCharContent(boolean ignoreEncodingErrors) {
                  return "<body>\n" + portable(text) + "\n</body>";
                }
              });
      IDLE.add(trees);
      return Optional.ofNullable(tree);
    } catch (RuntimeException | AssertionError e) {
      return Optional.empty();
    }
  }

  /**
   * Each JDK knows other tags and escapes. So inline tags become literals and block tags unknown
   * ones, which all read alike. Tags that would end the page are renamed.
   */
  private static String portable(String text) {
    String unescaped = text.replace("@@", "@ @").replace("@/", "@ /").replace("@*", "@ *");
    String inline = INLINE_TAG.matcher(unescaped).replaceAll("{@literal ");
    return PAGE_TAG.matcher(BLOCK_TAG.matcher(inline).replaceAll("$1@x")).replaceAll("$1x$2");
  }
}
