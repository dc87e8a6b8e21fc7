package dev.javaimports.resolve.candidates;

import dev.javaimports.index.TypeInfo;
import dev.javaimports.options.NamePatterns;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.resolve.unseen.NearbyImports;
import dev.javaimports.resolve.unseen.NeededImports;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.NameUse;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.facts.QualifiedName;
import dev.javaimports.source.facts.Uses;
import dev.javaimports.support.Lazy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Ranks the candidates that fit by what this author, in this file and project, would import. */
public final class Ranker {
  final FileScope scope;
  private final NearbyImports nearby;
  private final Supplier<NeededImports> needed;
  private final NamePatterns prefer;
  private final Lazy<Set<String>> usedNames;
  private final Lazy<Set<String>> speltOut;
  private final Map<TypeInfo, ShapeSignals.MemberCounts> memberCounts = new ConcurrentHashMap<>();

  public Ranker(
      FileScope scope,
      Uses uses,
      NearbyImports nearby,
      Supplier<NeededImports> needed,
      NamePatterns prefer) {
    this.scope = scope;
    this.nearby = nearby;
    this.needed = needed;
    this.prefer = prefer;
    this.usedNames = new Lazy<>(() -> namesIn(uses));
    this.speltOut = new Lazy<>(() -> speltOutIn(uses));
  }

  /** The qualified names in the code, and their leading parts. */
  public static Set<String> speltOutIn(Uses uses) {
    Set<String> parts = new HashSet<>();
    for (QualifiedName written : uses.qualified()) {
      for (String name = written.name(); !name.isEmpty(); name = Names.parent(name)) {
        parts.add(name);
      }
    }
    return parts;
  }

  /** The free names, and the members that are asked of them. */
  private static Set<String> namesIn(Uses uses) {
    Set<String> names = new HashSet<>();
    for (NameUse use : uses.names()) {
      names.add(use.name());
      if (use.role() != NameUse.Role.METHOD) {
        use.demands().forEach(demand -> names.add(demand.member()));
      }
    }
    names.remove("");
    return names;
  }

  /** Whether the module imports a static member already, or the file another of its class. */
  boolean isAlreadyInUse(Import member) {
    return scope.imports.stream().anyMatch(other -> other.container().equals(member.container()))
        || nearby.importedInModule(scope.file, member.simpleName()).contains(member.name());
  }

  /** The file's own imports, and those that other names in it are getting. */
  FileImports fileImportsWith(List<Import> decided) {
    FileImports fileImports = new FileImports(scope.index, usedNames::get, null);
    fileImports.addAll(scope.imports);
    fileImports.addAll(decided);
    return fileImports;
  }

  /** Scores a name's candidates, best first, given the file's other imports. */
  List<Score> rank(UnresolvedName name, Supplier<FileImports> others) {
    List<Score> scores = new ArrayList<>();
    name.fitting.forEach(candidate -> scores.add(new Score(candidate)));
    if (scores.size() < 2) {
      return scores;
    }
    FileImports fileImports = others.get();
    Votes votes = new Votes(scope.file, nearby, needed.get(), fileImports, usedNames.get());
    boolean hasPrecedent = votes.cast(scores);
    OriginSignals origins = new OriginSignals(scope, nearby);
    FileSignals inFile =
        new FileSignals(scope, speltOut.get(), usedNames.get(), fileImports, votes, hasPrecedent);
    for (Score score : scores) {
      TypeInfo type = score.candidate().type();
      if (score.candidate().imports().isEmpty()) {
        score.add(Standing.NO_IMPORT);
        continue;
      }
      Import imported = score.candidate().imports().get(0);
      score.add(Standing.preferred(prefer.rank(imported.name())));
      if (type == null) {
        origins.measureOutOfView(score, imported);
        inFile.measureOutOfView(score, imported);
      } else {
        origins.measure(score, type);
        inFile.measure(score, type, imported, name.fitting);
        new ShapeSignals(scope, name, memberCounts).measure(score, type, imported);
      }
    }
    // A precedent says more than the class path, which takes far longer to ask.
    if (!hasPrecedent) {
      origins.measureMentions(scores);
    } else if (name.kind != Member.Kind.TYPE) {
      new EquivalentOwners(scope, nearby).measure(name.name, scores);
    }
    scores.sort(Score.RANKING);
    return scores;
  }
}
