package dev.javaimports.report;

import dev.javaimports.engine.result.FileResult;
import dev.javaimports.engine.result.Finding;
import dev.javaimports.engine.result.Results;
import dev.javaimports.engine.result.Verdict;
import dev.javaimports.files.RelativeName;
import dev.javaimports.support.PlainText;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Prints one GitHub Actions workflow command for each finding. */
final class GithubAnnotations {
  private GithubAnnotations() {}

  static void print(Results.Part part, Path base, Consumer<String> out) {
    for (FileResult file : part.files()) {
      for (Finding finding : file.findings()) {
        out.accept(
            ("::" + Verdict.severity(finding.rule(), part.options()))
                + (" file=" + property(RelativeName.of(file.file(), base)))
                + (",line=" + finding.line() + ",col=" + finding.column())
                + (",title=javaimports " + finding.rule().id())
                + ("::" + data(finding.message())));
      }
    }
  }

  private static String data(String text) {
    return PlainText.line(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
  }

  private static String property(String text) {
    // PlainText would escape a "::" that starts a line. The "=" shows that this text starts none.
    return data("=" + text).substring(1).replace(":", "%3A").replace(",", "%2C");
  }
}
