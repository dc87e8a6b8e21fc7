package dev.javaimports.resolve.candidates;

import dev.javaimports.index.SourceFile;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.resolve.scope.Candidate;
import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.Names;
import dev.javaimports.support.Lazy;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A candidate for each of a file's unresolved names. They are chosen together, the clearest first,
 * so that each choice is evidence for the others.
 */
public final class Choices {
  /** With this lead in points, a choice is twenty times as likely as its best rival. */
  private static final int SURE_LEAD = 60;

  /** Each revision counts the file's imports anew, which would make very many of them quadratic. */
  private static final int MOST_REVISED = 100;

  private final Ranker ranker;
  private final List<UnresolvedName> names;
  private final Map<UnresolvedName, Candidate> chosen;

  /** The choices that the type check settled. */
  private final Map<UnresolvedName, Candidate> forced;

  private final Lazy<Set<String>> supertypeNames = new Lazy<>(this::findSupertypeNames);

  /** It is held softly, because a run keeps the choices of many files, and it can be made again. */
  private volatile SoftReference<@Nullable FileImports> knownFileImports =
      new SoftReference<>(null);

  private Choices(
      Ranker ranker,
      List<UnresolvedName> names,
      Map<UnresolvedName, Candidate> chosen,
      Map<UnresolvedName, Candidate> forced) {
    this.ranker = ranker;
    this.names = names;
    this.chosen = chosen;
    this.forced = forced;
  }

  /** Chooses by rank, apart from the names whose choice is {@code forced}. */
  public static Choices choose(
      Ranker ranker, List<UnresolvedName> names, Map<UnresolvedName, Candidate> forced) {
    Choices choices = new Choices(ranker, names, new LinkedHashMap<>(), forced);
    List<UnresolvedName> open = new ArrayList<>();
    for (UnresolvedName name : names) {
      if (forced.containsKey(name)) {
        choices.chosen.put(name, forced.get(name));
      } else if (name.isTied()) {
        open.add(name);
      } else if (name.isResolvable()) {
        choices.chosen.put(name, name.fitting.get(0));
      }
    }
    while (!open.isEmpty()) {
      choices.chooseClearest(open);
    }
    choices.reviseStatics();
    return choices;
  }

  /** An early choice for {@code assertEquals} may predate the JUnit that later names settled on. */
  private void reviseStatics() {
    List<UnresolvedName> statics = new ArrayList<>(tiedNames());
    statics.removeIf(name -> name.kind == Member.Kind.TYPE || forced.containsKey(name));
    if (statics.size() < 2 || statics.size() > MOST_REVISED) {
      return;
    }
    for (UnresolvedName name : statics) {
      Candidate best = ranking(name).get(0).candidate();
      if (!best.equals(chosen.put(name, best))) {
        knownFileImports = new SoftReference<>(null);
      }
    }
  }

  private void chooseClearest(List<UnresolvedName> open) {
    Map<UnresolvedName, List<Score>> rankings = new HashMap<>();
    open.forEach(name -> rankings.put(name, ranking(name)));
    open.sort(
        Comparator.comparing(
            name -> margin(Objects.requireNonNull(rankings.get(name))), Comparator.reverseOrder()));
    // Choosing several at once keeps a file with hundreds of ties from costing quadratic time.
    List<UnresolvedName> clearest = open.subList(0, 1 + open.size() / 8);
    FileImports fileImports = fileImports();
    for (UnresolvedName name : clearest) {
      Candidate best = Objects.requireNonNull(rankings.get(name)).get(0).candidate();
      fileImports.addAll(best.imports());
      chosen.put(name, best);
    }
    clearest.clear();
  }

  private static Standing margin(List<Score> ranking) {
    return ranking.get(0).standing().leadOver(ranking.get(1).standing());
  }

  /**
   * These choices with more of them settled by the type check. The unsettled ones are ranked anew,
   * so that they can follow to the same framework. A static method changes its library only along
   * with a settled one, as from JUnit to AssertJ, since any other change would add errors that hide
   * the gain.
   */
  public Choices forcing(Map<UnresolvedName, Candidate> settled) {
    if (settled.isEmpty()) {
      return this;
    }
    Map<UnresolvedName, Candidate> all = new HashMap<>(forced);
    all.putAll(settled);
    Choices next = choose(ranker, names, Map.copyOf(all));
    Set<String> routes = new HashSet<>();
    settled.keySet().forEach(name -> routes.add(libraryOf(name) + " " + next.libraryOf(name)));
    int before = all.size();
    for (UnresolvedName name : chosen.keySet()) {
      String from = libraryOf(name);
      String to = next.libraryOf(name);
      if (name.kind == Member.Kind.METHOD
          && !from.equals(to)
          && !routes.contains(from + " " + to)) {
        all.putIfAbsent(name, chosen.get(name));
      }
    }
    return all.size() == before ? next : choose(ranker, names, all);
  }

  private String libraryOf(UnresolvedName name) {
    return Objects.requireNonNull(chosen.get(name)).library();
  }

  public SourceFile file() {
    return ranker.scope.file;
  }

  public List<UnresolvedName> names() {
    return names;
  }

  public List<UnresolvedName> tiedNames() {
    return names.stream().filter(UnresolvedName::isTied).toList();
  }

  public @Nullable Candidate of(UnresolvedName name) {
    return chosen.get(name);
  }

  public String labelOf(UnresolvedName name) {
    Candidate choice = chosen.get(name);
    return choice == null ? "" : choice.label();
  }

  /** A name's candidates, best first, given the choices for the other names. */
  public List<Score> ranking(UnresolvedName name) {
    Candidate own = chosen.get(name);
    return ranker.rank(name, () -> fileImports().without(own == null ? List.of() : own.imports()));
  }

  private FileImports fileImports() {
    FileImports fileImports = knownFileImports.get();
    if (fileImports == null) {
      fileImports = ranker.fileImportsWith(imports());
      knownFileImports = new SoftReference<>(fileImports);
    }
    return fileImports;
  }

  /** The candidates that rank about as high as the choice. */
  public List<Candidate> closeRivals(UnresolvedName name) {
    List<Score> rivals = ranking(name);
    Predicate<Score> isChosen = score -> score.candidate().label().equals(labelOf(name));
    Score choice = rivals.stream().filter(isChosen).findAny().orElse(null);
    return rivals.stream()
        .filter(isChosen.negate())
        .filter(rival -> choice != null && choice.isCloseTo(rival))
        .map(Score::candidate)
        .toList();
  }

  public List<Import> imports() {
    return importsOf(name -> true);
  }

  /**
   * The imports that other files can rely on. A supertype's is among them even if it is a guess,
   * because javac cannot check a use of a class whose supertype is unknown.
   */
  public List<Import> sureImports() {
    return importsOf(
        name -> !name.isTied() || isSupertype(name) || !margin(ranking(name)).isBelow(SURE_LEAD));
  }

  /** Whether the type check, and not the ranking, made a choice. */
  public boolean isForced(UnresolvedName name) {
    return forced.containsKey(name);
  }

  /**
   * Whether a tied name is so clear that javac need not be started for it: the module is in the
   * habit of importing the favourite, and nothing links the file or the module to any rival.
   * Several ties in one file never are, because each is evidence for the others, and they can all
   * be wrong together.
   */
  public boolean isClearCase(UnresolvedName name) {
    for (UnresolvedName other : names) {
      if ((other.isTied() && !other.equals(name)) || !other.partners.isEmpty()) {
        return false;
      }
    }
    List<Score> ranking = ranking(name);
    for (Score rival : ranking.subList(1, ranking.size())) {
      if (rival.candidate().imports().isEmpty() || rival.hasAny(Signal.LINKED_TO_CODE)) {
        return false;
      }
    }
    return ranking.get(0).hasAny(Signal.HABIT) && !margin(ranking).isBelow(SURE_LEAD);
  }

  /**
   * Whether a call may be of a method that is yet to be written, because nothing but the name links
   * the code to the static method that was chosen for it.
   */
  public boolean mayBeUnwritten(UnresolvedName name) {
    Candidate choice = chosen.get(name);
    return name.kind == Member.Kind.METHOD
        && choice != null
        && choice.type() != null
        && !ranker.isAlreadyInUse(choice.imports().get(0));
  }

  /** Whether the module also imports a rival of a type, and the choice is not far ahead of it. */
  public boolean hasImportedRival(UnresolvedName name) {
    List<Score> rivals = name.kind == Member.Kind.TYPE ? ranking(name) : List.of();
    Predicate<Score> isChosen = it -> it.candidate().equals(chosen.get(name));
    Standing own =
        rivals.stream().filter(isChosen).map(Score::standing).findAny().orElse(Standing.LEVEL);
    return rivals.stream()
        .filter(isChosen.negate())
        .anyMatch(
            it -> it.hasAny(Signal.HABIT) && own.leadOver(it.standing()).isBelow(2 * SURE_LEAD));
  }

  /** Those names among some words that have a choice, the one with the smallest lead first. */
  public List<UnresolvedName> mostDoubtfulFirst(Set<String> words) {
    Map<UnresolvedName, Standing> leads = new LinkedHashMap<>();
    names.stream()
        .filter(name -> words.contains(name.name) && chosen.containsKey(name))
        .forEach(name -> leads.put(name, name.isTied() ? margin(ranking(name)) : Standing.LEVEL));
    return leads.keySet().stream().sorted(Comparator.comparing(leads::get)).toList();
  }

  public boolean isSupertype(UnresolvedName name) {
    return supertypeNames.get().contains(name.name);
  }

  private Set<String> findSupertypeNames() {
    return file().facts().types().stream()
        .flatMap(type -> type.supertypes().stream())
        .map(supertype -> Names.first(supertype.name()))
        .collect(Collectors.toSet());
  }

  /** The imports of the names that pass a test. */
  public List<Import> importsOf(Predicate<UnresolvedName> test) {
    List<Import> imports = new ArrayList<>();
    chosen.forEach(
        (name, choice) -> imports.addAll(test.test(name) ? choice.imports() : List.of()));
    return imports;
  }

  /** Whether javac sees all the members of a candidate, so that its errors count. */
  public boolean isFullyInView(Candidate candidate) {
    TypeInfo type = candidate.type();
    return type == null
        ? !candidate.isOutOfView()
        : !type.is(Flags.INCOMPLETE) && ranker.scope.generated.isWrittenOut(type);
  }
}
