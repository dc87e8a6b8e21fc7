package dev.javaimports.resolve.repair;

import dev.javaimports.options.Option;
import dev.javaimports.options.Options;
import dev.javaimports.options.Wildcards;
import dev.javaimports.plan.Plan;
import dev.javaimports.resolve.scope.Bindings;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.ImportStatement;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Adds some moves to a file's plan. It works out the imports that the file must end with, such that
 * each name means what it should, and plans the difference.
 */
final class Rewrite {
  private final FileMigration file;
  private final Plan before;
  private final References references;
  private final FileScope scope;
  private final Options options;
  private final List<Reference> staying;
  private final List<MovedUse> moving;
  private final List<Plan.Shortening> shortenings;
  private final Map<Integer, Plan.Removal> planned = new HashMap<>();

  /** The imports that staying names rest on. */
  private final Set<Import> usedByStaying = new HashSet<>();

  /** The imports that the plan has found a use for, if only a doubtful one. */
  private final Set<Import> needed = new HashSet<>();

  /** The imports that may supply a name whose meaning is unknown. */
  private final Set<Import> possible = new HashSet<>();

  /** The imports that moving names rested on. */
  private final Set<Import> usedByMoved = new HashSet<>();

  /** The imports that the file ends with. */
  private final Set<Import> kept = new LinkedHashSet<>();

  /** Wildcards that it ends with only if they supply a moved name. */
  private final Set<Import> offered = new LinkedHashSet<>();

  Rewrite(FileMigration file, Plan before, List<Reference> staying, List<MovedUse> moving) {
    this.file = file;
    this.before = before;
    this.references = file.referencesWith(before);
    this.scope = references.scope();
    this.options = file.migration.options;
    this.staying = staying;
    this.moving = moving;
    for (Import used : Bindings.of(scope, scope.file.facts().uses()).supplies.keySet()) {
      needed.add(references.asWritten().apply(used));
    }
    Set<Integer> moved = new HashSet<>();
    for (MovedUse use : moving) {
      moved.add(use.offset());
      Optional.ofNullable(use.reference().supplier()).ifPresent(usedByMoved::add);
    }
    for (Reference use : staying) {
      Optional.ofNullable(use.supplier())
          .ifPresent((use.via() == Reference.Via.IMPORT ? usedByStaying : possible)::add);
    }
    shortenings = before.shortenings().stream().filter(it -> !moved.contains(it.offset())).toList();
    before.removals().forEach(removal -> planned.put(removal.statement().span().start(), removal));
  }

  Plan plan() {
    List<Import> unused = new ArrayList<>();
    Set<Import> seen = new HashSet<>();
    for (ImportStatement statement : scope.header().imports()) {
      if (statement.isPinned()) {
        kept.add(statement.imported());
      } else if (seen.add(statement.imported())) {
        weigh(statement, unused);
      }
    }
    before.additions().stream().filter(this::isStillNeeded).forEach(it -> kept.add(it.imported()));
    SimpleNames names =
        new SimpleNames(references, file.occurrences.words(), staying, moving, kept);
    Set<Integer> shortenable = new HashSet<>();
    if (options.get(Option.SHORTEN_QUALIFIED)) {
      scope.file.facts().uses().qualified().forEach(name -> shortenable.add(name.offset()));
    }
    List<Respelling> spellings = new ArrayList<>();
    for (MovedUse use : moving) {
      boolean shortens = shortenable.contains(use.offset());
      spellings.add(Respelling.of(use, scope, file.text, names, shortens));
    }
    unused.stream().filter(names::claim).forEach(kept::add);
    protectStaying(supply(spellings));
    return difference(spellings);
  }

  /**
   * Keeps or offers an import or its successor. That of an unused single import goes to {@code
   * unused}.
   */
  private void weigh(ImportStatement statement, List<Import> unused) {
    Import old = statement.imported();
    Import successor = file.successorOf(old);
    Plan.Removal removal = planned.get(statement.span().start());
    // Under repair the plan has seen only the successor, and so takes the old import for unused.
    boolean goes =
        removal != null
            && !(removal.reason() == Plan.Reason.UNUSED && successor != null && isUsed(old));
    if (goes) {
      return;
    } else if (usedByStaying.contains(old)
        || (successor == null
            && (!usedByMoved.contains(old)
                || possible.contains(old)
                || !options.get(Option.REMOVE_UNUSED)))) {
      kept.add(old);
    } else if (old.isSingle()) {
      if (successor != null && !usedByMoved.contains(old)) {
        unused.add(successor);
      }
    } else if (successor != null && (possible.contains(old) || !usedByMoved.contains(old))) {
      kept.add(successor);
    } else if (options.get(Option.WILDCARDS) == Wildcards.KEEP) {
      offered.add(successor != null ? successor : old);
    }
  }

  private boolean isUsed(Import old) {
    return usedByStaying.contains(old)
        || possible.contains(old)
        || usedByMoved.contains(old)
        || needed.contains(old);
  }

  private boolean isStillNeeded(Plan.Addition addition) {
    Import imported = addition.imported();
    return switch (addition.reason()) {
      case EXPANDED -> !isOnlyForMoving(imported.simpleName());
      case SHORTENED ->
          shortenings.stream().anyMatch(it -> it.qualifiedName().equals(imported.name()));
      default -> usedByStaying.contains(imported) || !usedByMoved.contains(imported);
    };
  }

  /** Where the old class is gone, the plan has expanded a wildcard to the new name. */
  private boolean isOnlyForMoving(String name) {
    return moving.stream()
            .anyMatch(
                use ->
                    use.reference().head().equals(name)
                        || Names.last(use.relocation().to()).equals(name))
        && staying.stream().noneMatch(use -> use.head().equals(name));
  }

  /** Gives each moved name an import, in the style that it had, and returns those imports. */
  private Set<Import> supply(List<Respelling> spellings) {
    Set<Import> suppliers = new LinkedHashSet<>();
    References after = referencesWith(Stream.concat(kept.stream(), offered.stream()).toList());
    for (Respelling spelling : spellings) {
      Import single = spelling.needed();
      if (single != null) {
        Reference old = spelling.use().reference();
        List<Reference> meanings = after.meaningsOf(old.at(), spelling.kind(), single.simpleName());
        boolean isSupplied =
            !meanings.isEmpty()
                && meanings.stream().allMatch(it -> it.home().equals(single.container()));
        Import supplier = isSupplied ? meanings.get(0).supplier() : single;
        boolean wasSingle =
            old.supplier() != null && old.supplier().isSingle() && spelling.use().oldNames() == 1;
        // A compact source file imports java.base without a line that says so.
        boolean isImplicit =
            supplier == null
                || (supplier.kind() == Import.Kind.MODULE
                    && !offered.contains(supplier)
                    && !wasSingle);
        if (!isImplicit) {
          suppliers.add(wasSingle ? single : supplier);
        }
      }
    }
    kept.addAll(suppliers);
    return suppliers;
  }

  /**
   * A new import may clash with a wildcard, or shadow it. A name that came through that then gets
   * an import of its own, and a wildcard that this leaves unused goes.
   */
  private void protectStaying(Set<Import> supplyingMoved) {
    Set<Import> unused = new HashSet<>();
    Set<Import> busy = new HashSet<>(supplyingMoved);
    References after = referencesWith(List.copyOf(kept));
    for (Reference use : staying) {
      Import supplier = use.supplier();
      boolean isExposed =
          supplier == null
              ? use.via() == Reference.Via.IMPLICIT
              : use.via() == Reference.Via.IMPORT
                  && !supplier.isSingle()
                  && kept.contains(supplier)
                  && file.successorOf(supplier) == null;
      if (isExposed
          && after.meaningsOf(use.at(), use.kind(), use.head()).stream()
              .noneMatch(it -> it.home().equals(use.home()))) {
        Import.Kind kind = use.kind() == Member.Kind.TYPE ? Import.Kind.TYPE : Import.Kind.STATIC;
        kept.add(new Import(kind, use.target()));
        Optional.ofNullable(supplier).ifPresent(unused::add);
      } else if (supplier != null) {
        busy.add(supplier);
      }
    }
    busy.addAll(scope.header().pinned());
    kept.removeIf(
        it -> options.get(Option.REMOVE_UNUSED) && unused.contains(it) && !busy.contains(it));
  }

  private References referencesWith(List<Import> imports) {
    return new References(scope.withOnly(imports), UnaryOperator.identity());
  }

  private Plan difference(List<Respelling> spellings) {
    List<Plan.Removal> removals = new ArrayList<>();
    SortedMap<Integer, Plan.Move> moves = new TreeMap<>();
    Set<Import> present = scope.header().pinned();
    Set<Import> replaced = new HashSet<>();
    for (ImportStatement statement : scope.header().imports()) {
      Import old = statement.imported();
      int offset = statement.span().start();
      Plan.Removal removal = planned.get(offset);
      Import successor = file.successorOf(old);
      boolean stays =
          statement.isPinned() || (kept.contains(old) && (present.add(old) || removal == null));
      if (stays) {
        continue;
      }
      if (successor != null
          && !kept.contains(old)
          && (removal == null || (removal.reason() == Plan.Reason.UNUSED && isUsed(old)))) {
        removals.add(new Plan.Removal(statement, Plan.Reason.MOVED));
        moves.put(offset, new Plan.Move(old.target(), successor.target(), offset, true));
        replaced.add(old);
      } else {
        removals.add(removal != null ? removal : new Plan.Removal(statement, Plan.Reason.UNUSED));
      }
    }
    Set<String> reported = new HashSet<>();
    for (Respelling spelling : spellings) {
      spelling.edits().forEach(edit -> moves.put(edit.offset(), edit));
      Reference old = spelling.use().reference();
      Relocation move = spelling.use().relocation();
      if (spelling.edits().isEmpty()
          && !replaced.contains(old.supplier())
          && reported.add(move.from())) {
        moves.putIfAbsent(old.offset(), new Plan.Move(move.from(), move.to(), old.offset(), true));
      }
    }
    Map<Import, Plan.Addition> additions = new LinkedHashMap<>();
    before.additions().forEach(addition -> additions.put(addition.imported(), addition));
    kept.forEach(
        imported ->
            additions.putIfAbsent(imported, new Plan.Addition(imported, Plan.Reason.MOVED, 0)));
    additions.keySet().removeIf(imported -> present.contains(imported) || !kept.contains(imported));
    return before.withEdits(
        List.copyOf(additions.values()), removals, shortenings, List.copyOf(moves.values()));
  }
}
