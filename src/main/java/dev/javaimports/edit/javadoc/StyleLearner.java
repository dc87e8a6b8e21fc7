package dev.javaimports.edit.javadoc;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Learns a project's style from a sample of its files. A fix changes the comments that the next run
 * learns from. So that both runs find the same style, it is learned from the sample as it will be
 * once it is mended.
 */
public final class StyleLearner {
  /** A project with fewer comments gets Google's style, at its own width. */
  private static final int LEAST_COMMENTS = 20;

  private static final int MOST_ROUNDS = 4;

  private final List<SampleComment> comments = new ArrayList<>();

  /** Most comments do not change between rounds, so their evidence is kept while the width is. */
  private final IdentityHashMap<SampleComment, Evidence> known = new IdentityHashMap<>();

  private StyleLearner() {}

  /** Learns the width too, unless the project has {@code written} one down. */
  public static DocStyle learn(List<SampleFile> sample, @Nullable Width written) {
    StyleLearner learner = new StyleLearner();
    Width width = written != null ? written : Width.DEFAULT;
    for (int file = 0; file < sample.size(); file++) {
      learner.add(file, sample.get(file).comments(), width);
    }
    boolean hasEnough = learner.comments.size() >= LEAST_COMMENTS;
    for (int round = 1; ; round++) {
      if (written == null && hasEnough) {
        Width before = width;
        width = new WidthLearner(sample, learner.comments).learn();
        if (width.columns() != before.columns()) {
          learner.known.clear();
        }
      }
      Poll poll = learner.poll(sample.size(), width);
      if (!hasEnough || poll.votes().size() < Poll.LEAST_FOLLOWERS) {
        return DocStyle.google(width, "as there are too few comments to learn from");
      }
      DocStyle style = poll.habits();
      if (round == MOST_ROUNDS || !learner.mend(style)) {
        return poll.isGoogle() ? DocStyle.google(width, "which the comments follow") : style;
      }
    }
  }

  private void add(int file, List<String> written, Width width) {
    for (int i = 0; i < written.size(); i++) {
      // Only some comments vote, and they are spread evenly over the file.
      boolean votes = (long) i * SampleFile.MOST_VOTES % written.size() < SampleFile.MOST_VOTES;
      comments.add(SampleComment.of(file, written.get(i), votes, width));
    }
  }

  private Poll poll(int files, Width width) {
    List<Poll.Vote> votes = new ArrayList<>();
    for (SampleComment comment : comments) {
      if (comment.doc() != null) {
        Evidence evidence = known.get(comment);
        evidence = evidence != null ? evidence : new Evidence(comment.doc(), width);
        known.put(comment, evidence);
        votes.add(new Poll.Vote(comment, evidence));
      }
    }
    return new Poll(files, width, votes);
  }

  /** Replaces the comments that are out of line, and says whether there were any. */
  private boolean mend(DocStyle style) {
    boolean hasChanged = false;
    for (int i = 0; i < comments.size(); i++) {
      SampleComment comment = comments.get(i);
      Evidence evidence = known.get(comment);
      if (comment.longest() > style.width().columns()
          || (evidence != null && style.fixesAny(evidence))) {
        comments.set(i, comment.mended(style));
        hasChanged |= !comments.get(i).text().equals(comment.text());
      }
    }
    return hasChanged;
  }
}
