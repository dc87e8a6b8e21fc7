package dev.javaimports.resolve.candidates;

import dev.javaimports.index.ImportCounts;
import dev.javaimports.index.ImportCounts.Precedent;
import dev.javaimports.index.SourceFile;
import dev.javaimports.resolve.unseen.NearbyImports;
import dev.javaimports.resolve.unseen.NearbyImports.Distance;
import dev.javaimports.resolve.unseen.NeededImports;
import dev.javaimports.source.facts.Import;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;

/**
 * Lets the files around one file vote for the candidates that they import. A file's vote grows with
 * the share of imports that it has in common with this one: similar code means the same class.
 */
record Votes(
    SourceFile file,
    NearbyImports nearby,
    NeededImports needed,
    FileImports fileImports,
    Set<String> usedNames) {
  private static final int MOST_CONTAINER_MAGNITUDE = 6;

  /**
   * Outside the file's own folder, it takes this many plain votes to earn a signal's full weight.
   */
  private static final double FULL_VOTE = 3;

  /** The most importers whose files are decoded to see whether they use this one. */
  private static final int MOST_ASKED = 200;

  /** The most imports of one voter that are compared with this file's, once for each name. */
  private static final int MOST_COMPARED = 300;

  private static final double WILDCARD = 0.25;
  private static final double LIKENESS_BONUS = 30;

  private static final double SUBTYPE_BONUS = 60;
  private static final double USE_BONUS = 5;

  /** Returns whether any file of the module imports a candidate. */
  boolean cast(List<Score> scores) {
    boolean inFolder = share(scores, nearby.counts(file, Distance.FOLDER), 1, Signal.FOLDER_VOTES);
    boolean inModule =
        share(scores, nearby.counts(file, Distance.MODULE), FULL_VOTE, Signal.MODULE_VOTES);
    share(scores, needed.inFolderOf(file), FULL_VOTE, Signal.FOLDER_NEEDS);
    share(scores, needed.module(), FULL_VOTE, Signal.MODULE_NEEDS);
    List<ImportCounts> folder = writtenOrNeeded(Distance.FOLDER);
    List<ImportCounts> module = writtenOrNeeded(Distance.MODULE);
    // Reading the whole project is only worth it if the module has nothing to say.
    List<ImportCounts> project =
        inFolder || inModule ? List.of() : nearby.counts(file, Distance.PROJECT);
    share(scores, project, FULL_VOTE, Signal.PROJECT_VOTES);
    for (Score score : scores) {
      for (Import imported : score.candidate().imports().stream().limit(1).toList()) {
        ToIntFunction<ImportCounts> fromThere = counts -> counts.importsFrom(imported.container());
        score.add(Signal.FOLDER_CONTAINER, magnitude(folder, fromThere));
        score.add(Signal.MODULE_CONTAINER, magnitude(module, fromThere));
        score.add(Signal.PROJECT_CONTAINER, magnitude(project, fromThere));
        score.add(Signal.MODULE_LIBRARY, magnitude(module, counts -> counts.importsLike(imported)));
        List<SourceFile> importers = importersOf(imported, module);
        score.add(Signal.RELATIVES, importers.stream().anyMatch(this::isRelative));
        score.add(
            Signal.COLLABORATORS,
            importers.stream()
                .limit(MOST_ASKED)
                .anyMatch(other -> nearby.names(file, other) || nearby.names(other, file)));
      }
    }
    return inFolder || inModule;
  }

  private List<ImportCounts> writtenOrNeeded(Distance distance) {
    List<ImportCounts> all = new ArrayList<>(nearby.counts(file, distance));
    all.addAll(distance == Distance.FOLDER ? needed.inFolderOf(file) : needed.module());
    return all;
  }

  private static int magnitude(List<ImportCounts> files, ToIntFunction<ImportCounts> count) {
    return Math.min(
        MOST_CONTAINER_MAGNITUDE, Score.magnitude(files.stream().mapToInt(count).sum()));
  }

  /** The other files that import a name, if they and this one declare a type. */
  private List<SourceFile> importersOf(Import imported, List<ImportCounts> files) {
    return files.stream()
        .flatMap(counts -> counts.precedents(imported.simpleName()).stream())
        .filter(precedent -> precedent.imported().name().equals(imported.name()))
        .map(Precedent::file)
        .filter(this::mayShareTypes)
        .toList();
  }

  /** Gives the favourite of some files a signal's full weight, and returns whether there is one. */
  private boolean share(
      List<Score> scores, List<ImportCounts> files, double fullVote, Signal signal) {
    double[] weights = new double[scores.size()];
    double most = 0;
    for (int i = 0; i < weights.length; i++) {
      for (Import imported : scores.get(i).candidate().imports()) {
        for (ImportCounts counts : files) {
          weights[i] +=
              weightOf(imported, counts) + WILDCARD * counts.wildcardsOf(imported.container());
        }
      }
      most = Math.max(most, weights[i]);
    }
    for (int i = 0; i < weights.length; i++) {
      scores.get(i).add(signal, weights[i] / Math.max(fullVote, most));
    }
    return most > 0;
  }

  private double weightOf(Import imported, ImportCounts counts) {
    double weight = 0;
    for (Precedent precedent : counts.precedents(imported.simpleName())) {
      if (precedent.imported().name().equals(imported.name()) && !precedent.file().equals(file)) {
        double likeness = likeness(precedent);
        weight += 1 + LIKENESS_BONUS * likeness * likeness + relationBonus(precedent.file());
      }
    }
    return weight;
  }

  /**
   * The bonus for a voter that extends or uses this file, or the reverse. Such files pass values of
   * the type between them, so they must mean the same class.
   */
  private double relationBonus(SourceFile other) {
    if (!mayShareTypes(other)) {
      return 0;
    } else if (isRelative(other)) {
      return SUBTYPE_BONUS;
    }
    return usedNames.contains(other.namedTypes().get(0).path()) ? USE_BONUS : 0;
  }

  private boolean mayShareTypes(SourceFile other) {
    return !other.equals(file) && !other.namedTypes().isEmpty() && !file.namedTypes().isEmpty();
  }

  private boolean isRelative(SourceFile other) {
    return extendsTypeOf(other, file) || extendsTypeOf(file, other);
  }

  private static boolean extendsTypeOf(SourceFile subtype, SourceFile parent) {
    String name = parent.namedTypes().get(0).path();
    return subtype.mayMention(name)
        && subtype.namedTypes().get(0).declaration().supertypes().stream()
            .anyMatch(supertype -> supertype.name().equals(name));
  }

  /**
   * How much of their imports a voter and this file share, from 0 to 1. Nearly every file imports
   * from {@code java.util}, so those imports count for little.
   */
  private double likeness(Precedent precedent) {
    double shared = 0;
    for (Import other : comparedImportsOf(precedent)) {
      double weight = other.name().startsWith("java.util.") ? 0.25 : 1;
      shared += other.equals(precedent.imported()) ? 0 : weight * match(other);
    }
    return shared / Math.max(1, Math.max(precedent.allImports().size() - 1, fileImports.size()));
  }

  private static List<Import> comparedImportsOf(Precedent precedent) {
    return precedent
        .allImports()
        .subList(0, Math.min(MOST_COMPARED, precedent.allImports().size()));
  }

  private double match(Import other) {
    if (fileImports.has(other.name())) {
      return 1;
    }
    return fileImports.importsFrom(other.container()) ? 0.5 : 0;
  }

  /** Whether users of JUnit's package, say, mostly take {@code assertThat} from another. */
  boolean isUsuallyFromElsewhere(Import candidate, String packageName) {
    int balance = 0;
    for (ImportCounts counts : writtenOrNeeded(Distance.MODULE)) {
      for (Precedent precedent : counts.precedents(candidate.simpleName())) {
        if (precedent.imported().name().equals(candidate.name())) {
          balance++;
        } else if (comparedImportsOf(precedent).stream()
            .anyMatch(other -> other.container().equals(packageName))) {
          balance--;
        }
      }
    }
    return balance < 0;
  }
}
