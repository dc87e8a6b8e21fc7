package dev.javaimports.edit.javadoc;

import java.util.ArrayList;
import java.util.List;

/**
 * The step of {@link DocWriter} that lays out the block tags.
 *
 * @param blank an empty line with the margin that a new line gets
 */
record BlockTags(DocStyle style, Evidence evidence, DocLine blank) {
  List<DocLine> place(List<DocLine> lines) {
    return withHangingIndents(aligned(withGap(lines)));
  }

  private List<DocLine> withGap(List<DocLine> written) {
    if (!style.fixes(evidence, Way.BLANK_BEFORE_TAGS)
        && !style.fixes(evidence, Way.NO_BLANK_BEFORE_TAGS)) {
      return written;
    }
    List<DocLine> lines = new ArrayList<>(written);
    int firstTag = DocParts.firstTag(lines);
    List<DocLine> gap = lines.subList(DocParts.textAbove(lines, firstTag) + 1, firstTag);
    gap.clear();
    if (style.requires(Way.BLANK_BEFORE_TAGS)) {
      gap.add(blank);
    }
    return lines;
  }

  private List<DocLine> aligned(List<DocLine> written) {
    if (!style.fixes(evidence, Way.ALIGNED) && !style.fixes(evidence, Way.UNALIGNED)) {
      return written;
    }
    List<DocLine> lines = new ArrayList<>(written);
    int longestHead = 0;
    for (int index : DocParts.parameters(written)) {
      longestHead = Math.max(longestHead, new TagLine(written.get(index)).headLength());
    }
    for (int index : DocParts.parameters(written)) {
      TagLine tag = new TagLine(written.get(index));
      int head = style.requires(Way.ALIGNED) ? longestHead : tag.headLength();
      lines.set(index, tag.withDescriptionAt(head + 1));
      // Further lines that stood under the description move with it.
      for (int i = index + 1; i < DocParts.paragraphEnd(written, index); i++) {
        if (written.get(i).space().equals(Way.UNDER_DESCRIPTION.hanging(tag))) {
          lines.set(i, indented(written.get(i), Way.UNDER_DESCRIPTION, lines.get(index)));
        }
      }
    }
    return lines;
  }

  private List<DocLine> withHangingIndents(List<DocLine> written) {
    Way way = style.usual(Habit.HANGING);
    if (!style.requires(way)) {
      return written;
    }
    List<DocLine> lines = new ArrayList<>(written);
    for (int tag = 0; tag < lines.size(); tag++) {
      int end = DocParts.hangs(written.get(tag)) ? DocParts.paragraphEnd(written, tag) : tag;
      for (int i = tag + 1; i < end; i++) {
        lines.set(i, indented(written.get(i), way, written.get(tag)));
      }
    }
    return lines;
  }

  private static DocLine indented(DocLine line, Way way, DocLine tag) {
    return line.withSpace(way.hanging(new TagLine(tag))).withTrailing(line.trailing());
  }
}
