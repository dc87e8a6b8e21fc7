package dev.javaimports.report;

import dev.javaimports.engine.result.FileResult;
import dev.javaimports.engine.result.Finding;
import dev.javaimports.engine.result.Results;
import dev.javaimports.engine.result.Verdict;
import dev.javaimports.files.RelativeName;
import dev.javaimports.support.PlainText;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import org.codehaus.plexus.util.xml.pull.MXSerializer;

/** Writes Checkstyle's XML format. */
final class CheckstyleReport {
  private CheckstyleReport() {}

  static String of(Results results, Path base) throws IOException {
    StringWriter text = new StringWriter();
    // The JDK's writer leaves a line break in an attribute as it is, and a parser reads a space.
    MXSerializer xml = new MXSerializer();
    xml.setProperty("http://xmlpull.org/v1/doc/properties.html#serializer-indentation", "  ");
    xml.setOutput(text);
    xml.startDocument("UTF-8", null);
    xml.startTag(null, "checkstyle").attribute(null, "version", "8.0");
    for (Results.Part part : results.parts()) {
      for (FileResult file : part.files()) {
        if (file.findings().isEmpty()) {
          continue;
        }
        // XML 1.0 cannot hold most unprintable characters, not even as references.
        xml.startTag(null, "file")
            .attribute(null, "name", PlainText.printable(RelativeName.of(file.file(), base)));
        for (Finding finding : file.findings()) {
          xml.startTag(null, "error")
              .attribute(null, "line", Integer.toString(finding.line()))
              .attribute(null, "column", Integer.toString(finding.column()))
              .attribute(null, "severity", Verdict.severity(finding.rule(), part.options()))
              .attribute(null, "message", PlainText.printable(finding.message()))
              .attribute(null, "source", "javaimports." + finding.rule().id())
              .endTag(null, "error");
        }
        xml.endTag(null, "file");
      }
    }
    xml.endDocument();
    return text.toString();
  }
}
