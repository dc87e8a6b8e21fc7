package dev.javaimports.resolve.planning;

import dev.javaimports.index.SourceFile;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.options.Option;
import dev.javaimports.options.Options;
import dev.javaimports.plan.Plan;
import dev.javaimports.plan.Plan.Addition;
import dev.javaimports.plan.Plan.Reason;
import dev.javaimports.plan.Plan.Removal;
import dev.javaimports.resolve.candidates.Choices;
import dev.javaimports.resolve.candidates.Ranker;
import dev.javaimports.resolve.candidates.UnresolvedName;
import dev.javaimports.resolve.scope.Binding;
import dev.javaimports.resolve.scope.Bindings;
import dev.javaimports.resolve.scope.Candidate;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.resolve.typecheck.CheckedChoices;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.NameUse;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.facts.Uses;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns a file's final choices into a plan, together with the clean-up of its other imports. */
final class Planner {
  private final Resolution resolution;
  private final SourceFile file;
  private final ImportResolver resolver;
  private final Options options;
  private final List<Plan.Note> notes = new ArrayList<>();
  private final List<String> explanations = new ArrayList<>();
  private final Map<Import, Addition> additions = new LinkedHashMap<>();

  /** The {@code resolver} is asked again about the file as it is with its new imports. */
  Planner(Resolution resolution, ImportResolver resolver) {
    this.resolution = resolution;
    this.file = resolution.choices().file();
    this.resolver = resolver;
    this.options = resolver.options;
  }

  Plan plan() {
    if (file.facts().problem() != null) {
      return onlyAdditions();
    }
    Resolution fixed = options.get(Option.ADD_MISSING) ? addMissing() : resolution;
    if (options.get(Option.ADD_FOR_JAVADOC)) {
      fixed = addForJavadoc(fixed);
    }
    Bindings bindings = fixed.bindings();
    Pruning pruning = new Pruning(bindings, fixed.doubts(), options);
    List<String> linked =
        pruning.removals.isEmpty()
            ? List.of()
            : LinkedNames.inSnippets(
                file, resolver.texts.apply(file).orElse(""), resolver.settings);
    if (!linked.isEmpty()) {
      bindings = Bindings.of(bindings.scope, bindings.uses.alsoDocumenting(linked));
      pruning = new Pruning(bindings, fixed.doubts(), options);
    }
    List<Removal> removals = new ArrayList<>(pruning.removals);
    if (options.get(Option.REMOVE_REDUNDANT)) {
      Redundancy redundancy = Redundancy.after(removals, bindings.scope, fixed.doubts());
      removals.addAll(redundancy.removals());
      additions.keySet().removeIf(redundancy::isRedundant);
    }
    for (Addition single : pruning.additions) {
      add(single, bindings);
    }
    List<Plan.Shortening> shortenings = List.of();
    if (options.get(Option.SHORTEN_QUALIFIED)) {
      shortenings = Shortener.of(bindings, fixed.doubts(), options);
      supply(shortenings, bindings, removals);
    }
    Explainer explainer = explainerOf(resolution);
    notes.addAll(0, options.get(Option.ADD_MISSING) ? explainer.notes(bindings) : List.of());
    // Repair has more to say of such imports.
    if (options.get(Option.ADD_MISSING) && !options.get(Option.REPAIR)) {
      notes.addAll(new BrokenImports(bindings.scope, fixed.doubts()).notes(removals));
    }
    explanations.addAll(0, explainer.explanations());
    return new Plan(
        List.copyOf(additions.values()),
        removals,
        shortenings,
        notes,
        explanations,
        options.get(Option.ADD_MISSING) ? explainer.withheld(bindings) : List.of(),
        List.of());
  }

  /**
   * The plan for a file that does not parse. Any import may be used by the part that cannot be
   * read. A close choice waits for a later save, because the type check is less sure in such a
   * file.
   */
  private Plan onlyAdditions() {
    Explainer explainer = explainerOf(resolution);
    if (options.get(Option.ADD_MISSING)) {
      addMissing();
      explainer.doubtfulImports().forEach(additions::remove);
      // The error may have cost the file's own class its name, or cut it off from its members.
      additions
          .keySet()
          .removeIf(imported -> Names.segments(imported.name()).contains(file.baseName()));
    }
    return Plan.NOTHING
        .withEdits(List.copyOf(additions.values()), List.of(), List.of(), List.of())
        .telling(List.of(), explainer.explanations());
  }

  /** Adds the choices, and resolves the file as it is with them. */
  private Resolution addMissing() {
    addAll(resolution.choices());
    if (additions.isEmpty()) {
      return resolution;
    }
    Resolution revised = withAdditions();
    // A supertype that was in doubt is now known, and with it the names that are inherited.
    if (resolution.hasOpenSupertype() && addAll(revised.choices())) {
      revised = withAdditions();
    }
    additions.keySet().retainAll(revised.bindings().supplies.keySet());
    return revised;
  }

  private Resolution withAdditions() {
    FileScope scope = resolution.bindings().scope;
    List<Import> added = List.copyOf(additions.keySet());
    return resolver.resolve(
        resolution.hasOpenSupertype() ? scope.withSupertypesFrom(added) : scope.with(added),
        resolution.bindings().uses);
  }

  /** Adds what only references need, and resolves the file as it is with that. */
  private Resolution addForJavadoc(Resolution fixed) {
    FileScope scope = fixed.bindings().scope;
    Uses uses = fixed.bindings().uses;
    List<NameUse> linked = LinkedNames.lackingImport(fixed.bindings(), resolver.texts);
    if (linked.isEmpty()) {
      return fixed;
    }
    Resolution links = followingCode(resolver.resolve(scope, uses.withNames(linked)));
    List<Import> imports = new ArrayList<>(scope.imports);
    for (UnresolvedName name : links.choices().names()) {
      for (Import imported : importsForLink(links.choices(), name)) {
        additions.put(imported, new Addition(imported, Reason.DOCUMENTED, name.offset()));
        imports.add(imported);
      }
    }
    Resolution revised = resolver.resolve(scope.with(imports), uses);
    // The revised bindings hold only the code's names, so a dead link is not reported.
    Explainer explainer = explainerOf(links);
    notes.addAll(explainer.notes(revised.bindings()));
    explanations.addAll(explainer.explanations());
    return revised;
  }

  /** A class that the code writes in full is the one that its comments mean by the short name. */
  private Resolution followingCode(Resolution links) {
    Set<String> written = Ranker.speltOutIn(links.bindings().uses);
    Map<UnresolvedName, Candidate> followed = new HashMap<>();
    Choices choices = links.choices();
    for (UnresolvedName name : choices.tiedNames()) {
      List<Candidate> inCode =
          name.fitting.stream().filter(it -> written.contains(it.label())).toList();
      if (inCode.size() == 1
          && name.fitting.stream()
              .noneMatch(it -> options.get(Option.PREFER).matches(it.label()))) {
        followed.put(name, inCode.get(0));
      }
    }
    return links.after(CheckedChoices.unchecked(choices.forcing(followed)));
  }

  /** Where wildcards clash, a reference needs an import whatever the compiler would overlook. */
  private static List<Import> importsForLink(Choices choices, UnresolvedName name) {
    Candidate choice = choices.of(name);
    if (choice == null) {
      return List.of();
    } else if (!choice.imports().isEmpty()) {
      return choice.imports();
    }
    return choices.ranking(name).stream()
        .flatMap(score -> score.candidate().imports().stream())
        .limit(1)
        .toList();
  }

  /** Returns whether any import is new. */
  private boolean addAll(Choices choices) {
    int before = additions.size();
    Set<String> misfits = new HashSet<>();
    resolution.checked().misfits().forEach(name -> misfits.add(name.name));
    for (UnresolvedName name : choices.names()) {
      Candidate choice = choices.of(name);
      if (choice == null || (name.kind == Member.Kind.METHOD && misfits.contains(name.name))) {
        continue;
      }
      for (Import imported : choice.imports()) {
        additions.putIfAbsent(imported, new Addition(imported, Reason.MISSING, name.offset()));
      }
    }
    return additions.size() > before;
  }

  private Explainer explainerOf(Resolution some) {
    return new Explainer(some.checked(), some.bindings().scope, resolver.nearby, options);
  }

  private void add(Addition addition, Bindings bindings) {
    Import single = addition.imported();
    if (!bindings.scope.singlesNamed(single.simpleName()).contains(single)) {
      additions.putIfAbsent(single, addition);
    }
  }

  /** Makes sure that each shortened name is imported: by an import that stays, or by a new one. */
  private void supply(
      List<Plan.Shortening> shortenings, Bindings bindings, List<Removal> removals) {
    Set<Import> going = new HashSet<>();
    removals.stream()
        .filter(removal -> removal.reason() != Reason.DUPLICATE)
        .forEach(removal -> going.add(removal.statement().imported()));
    Set<Import> stillNeeded = new HashSet<>();
    for (Plan.Shortening shortening : shortenings) {
      Import single = new Import(Import.Kind.TYPE, shortening.qualifiedName());
      Addition addition = new Addition(single, Reason.SHORTENED, shortening.offset());
      Binding existing = bindings.scope.topLevel(Member.Kind.TYPE, single.simpleName());
      TypeInfo type = existing.type();
      if (type == null || !type.binaryName().equals(single.name())) {
        add(addition, bindings);
      } else if (!existing.imports().isEmpty()) {
        existing.imports().stream()
            .filter(
                it -> it.isSingle() || (bindings.supplies.containsKey(it) && !going.contains(it)))
            .findFirst()
            .ifPresentOrElse(stillNeeded::add, () -> add(addition, bindings));
      }
    }
    // Removals are in the order of the file, so of repeated imports the first one stays.
    stillNeeded.removeAll(file.facts().header().pinned());
    removals.removeIf(
        it -> it.reason() == Reason.UNUSED && stillNeeded.remove(it.statement().imported()));
  }
}
