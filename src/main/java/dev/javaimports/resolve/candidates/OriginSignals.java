package dev.javaimports.resolve.candidates;

import dev.javaimports.index.ClassFileType;
import dev.javaimports.index.Mentions;
import dev.javaimports.index.Origin;
import dev.javaimports.index.SourceType;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.resolve.scope.PackageKinds;
import dev.javaimports.resolve.unseen.NearbyImports;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Names;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** What the place that a candidate comes from says about it. */
record OriginSignals(FileScope scope, NearbyImports nearby) {
  void measure(Score score, TypeInfo type) {
    Origin origin = scope.index.originOf(type);
    switch (origin) {
      case JDK -> measureJdk(score, type);
      case MODULE -> {
        if (isFromDependent(type)) {
          score.add(Standing.DEPENDENT_MODULE);
        } else {
          score.add(Signal.SAME_MODULE, true);
        }
      }
      case PROJECT -> score.add(Signal.PROJECT, true);
      case DIRECT -> score.add(Signal.DIRECT, true);
      case TRANSITIVE -> score.add(Signal.TRANSITIVE, true);
    }
    score.add(
        Signal.INTERNAL,
        (origin == Origin.DIRECT || origin == Origin.TRANSITIVE)
            && PackageKinds.isInternal(type.packageName()));
    score.add(
        Signal.SAME_ORGANIZATION,
        type instanceof ClassFileType && closeness(type.packageName()) > 0);
    measurePackage(score, type.packageName());
  }

  /** What is out of view is taken to be in a dependency, or in the project if it is named so. */
  void measureOutOfView(Score score, Import imported) {
    String packageName = Names.presumedPackage(imported.container());
    score.add(closeness(packageName) > 0 ? Signal.PROJECT : Signal.DIRECT, true);
    measurePackage(score, packageName);
  }

  private void measurePackage(Score score, String packageName) {
    score.add(Signal.SHARED_SEGMENTS, closeness(packageName));
    List<String> segments = Names.segments(packageName);
    score.add(Signal.IMPLEMENTATION, segments.contains("impl"));
    score.add(Signal.DEPTH, segments.size());
  }

  private void measureJdk(Score score, TypeInfo type) {
    String name = type.packageName();
    if (scope.index.isRemovedFromJdk(type)) {
      score.add(Signal.REMOVED_FROM_JDK, true);
    } else if (PackageKinds.isEveryday(name)) {
      score.add(
          name.equals("java.util") || name.equals("java.lang")
              ? Signal.CORE_JDK
              : Signal.EVERYDAY_JDK,
          true);
    } else {
      score.add(
          name.startsWith("java.") ? Signal.STANDARD_JDK : Signal.EXTENSION_JDK,
          !PackageKinds.isSpecialist(name));
    }
  }

  /**
   * Whether a type is in the module being fixed while the file is in another, on which that module
   * depends. Such a file is only read for its declarations, and cannot import the type.
   */
  private boolean isFromDependent(TypeInfo type) {
    return type instanceof SourceType source
        && !nearby.moduleOf(scope.file).contains(scope.index.libraryOf(source.file()));
  }

  private int closeness(String packageName) {
    int shared = Names.sharedSegments(packageName, scope.packageName);
    return shared > 1 ? shared : 0;
  }

  /** What the class path says about which candidate people import, for want of a precedent. */
  void measureMentions(List<Score> scores) {
    if (scores.stream().noneMatch(score -> scope.index.isOfJar(score.candidate().type()))) {
      return;
    }
    List<Mentions> compiled = scores.stream().flatMap(this::mentionsOf).toList();
    for (Score score : scores) {
      // No jar can name the project's own class, which therefore keeps level with the best rival.
      List<Mentions> own = mentionsOf(score).toList();
      List<Mentions> mentions = own.isEmpty() ? compiled : own;
      score.add(Signal.EXPOSING_JARS, most(mentions, Mentions::exposingJars));
      score.add(Signal.USING_JARS, most(mentions, Mentions::usingJars));
      score.add(Signal.USING_CLASSES, most(mentions, Mentions::usingClasses));
      score.add(Signal.EXPOSED_AT_HOME, most(mentions, Mentions::exposingAtHome));
    }
  }

  private Stream<Mentions> mentionsOf(Score score) {
    return score.candidate().type() instanceof ClassFileType type
        ? Stream.of(scope.index.mentionsOf(type))
        : Stream.empty();
  }

  private static int most(List<Mentions> mentions, ToIntFunction<Mentions> count) {
    return Score.magnitude(mentions.stream().mapToInt(count).max().orElse(0));
  }
}
