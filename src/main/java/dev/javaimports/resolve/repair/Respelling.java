package dev.javaimports.resolve.repair;

import dev.javaimports.index.TypeInfo;
import dev.javaimports.plan.Plan;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.facts.Span;
import dev.javaimports.source.parser.Occurrence;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a use is written after its move.
 *
 * @param edits none if the text stays
 * @param needed the import that its first name relies on, or null if that is a package or a label
 * @param kind what that first name is
 */
record Respelling(MovedUse use, List<Plan.Move> edits, @Nullable Import needed, Member.Kind kind) {
  /**
   * Writes as many names as the old spelling had, or all of them if the first is taken.
   *
   * @param shortens whether a name that is written in full may lose its package
   */
  static Respelling of(
      MovedUse use, FileScope scope, String text, SimpleNames names, boolean shortens) {
    Reference old = use.reference();
    String to = use.relocation().to();
    if (old.via() == Reference.Via.SWITCH) {
      return new Respelling(use, editsOf(use, Names.last(to), text), null, old.kind());
    }
    String head = to;
    for (int left = use.oldNames();
        left > 1 && scope.findQualified(Names.parent(head)) != null;
        left--) {
      head = Names.parent(head);
    }
    TypeInfo type = scope.findQualified(head);
    Member.Kind kind =
        type != null && (use.oldNames() > 1 || old.kind() != Member.Kind.METHOD)
            ? Member.Kind.TYPE
            : old.kind();
    boolean wasStatic = old.supplier() != null && old.supplier().isStatic() && use.oldNames() == 1;
    boolean isStatic = type == null || (wasStatic && type.enclosing() != null);
    Import single = new Import(isStatic ? Import.Kind.STATIC : Import.Kind.TYPE, head);
    boolean isShort =
        SimpleNames.keepsName(use)
            || ((old.via() != Reference.Via.NOTHING || shortens)
                && names.claim(head, kind, old.at()));
    String spelling = to;
    if (isShort) {
      spelling = Names.last(head) + to.substring(head.length());
    } else if (old.isDocumented() && use.oldNames() == 1 && type == null) {
      spelling = Names.parent(to) + "#" + Names.last(to);
    }
    return new Respelling(use, editsOf(use, spelling, text), isShort ? single : null, kind);
  }

  private static List<Plan.Move> editsOf(MovedUse use, String spelling, String text) {
    Occurrence at = use.reference().at();
    int count = use.oldNames();
    Span last = at.spans().get(count - 1);
    List<Plan.Move> edits = new ArrayList<>();
    int qualifierEnd = count == 1 ? at.offset() : at.spans().get(count - 2).end();
    String separator = text.substring(qualifierEnd, last.start());
    Span whole = new Span(at.offset(), last.end());
    if (count == 1 || !spelling.contains(".")) {
      add(edits, whole, spelling, text);
    } else if (Set.of(".", "#", "::").contains(separator)) {
      add(edits, whole, Names.parent(spelling) + separator + Names.last(spelling), text);
    } else {
      // An annotation, type arguments or a line break stay, and may hold moves of their own.
      add(edits, new Span(at.offset(), qualifierEnd), Names.parent(spelling), text);
      add(edits, last, Names.last(spelling), text);
    }
    boolean linksConstructor =
        use.reference().isDocumented()
            && at.names().size() > count
            && at.names().get(count).equals(at.names().get(count - 1));
    if (linksConstructor) {
      add(edits, at.spans().get(count), Names.last(spelling), text);
    }
    return edits;
  }

  private static void add(List<Plan.Move> edits, Span span, String spelling, String text) {
    if (!span.of(text).replaceAll("\\s", "").equals(spelling)) {
      edits.add(new Plan.Move(span.of(text), spelling, span.start(), false));
    }
  }
}
