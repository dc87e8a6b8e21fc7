package dev.javaimports.report;

import dev.javaimports.engine.FileResult;
import dev.javaimports.engine.Finding;
import dev.javaimports.engine.RunResult;
import dev.javaimports.project.options.Options;
import java.nio.file.Path;

/** Writes Checkstyle's XML format. */
final class CheckstyleReport {
  private CheckstyleReport() {}

  static String of(RunResult run, Options options, Path base) {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<checkstyle version=\"8.0\">\n");
    for (FileResult file : run.files()) {
      if (file.findings().isEmpty()) {
        continue;
      }
      xml.append("  <file");
      attribute("name", RelativeName.of(file.file(), base), xml);
      xml.append(">\n");
      for (Finding finding : file.findings()) {
        xml.append("    <error");
        attribute("line", Integer.toString(finding.line()), xml);
        attribute("column", Integer.toString(finding.column()), xml);
        attribute("severity", Severity.word(finding.rule(), options), xml);
        attribute("message", finding.message(), xml);
        attribute("source", "javaimports." + finding.rule().id(), xml);
        xml.append("/>\n");
      }
      xml.append("  </file>\n");
    }
    return xml.append("</checkstyle>\n").toString();
  }

  private static void attribute(String name, String value, StringBuilder xml) {
    xml.append(' ').append(name).append("=\"");
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      switch (c) {
        case '&' -> xml.append("&amp;");
        case '<' -> xml.append("&lt;");
        case '>' -> xml.append("&gt;");
        case '"' -> xml.append("&quot;");
        // A parser would turn these into spaces.
        case '\t', '\n', '\r' -> xml.append("&#").append((int) c).append(';');
        // XML 1.0 cannot hold most unprintable characters, not even as references.
        default -> xml.append(PlainText.printable(value, i));
      }
    }
    xml.append('"');
  }
}
