package dev.javaimports.resolve.planning;

import dev.javaimports.index.TypeInfo;
import dev.javaimports.options.Option;
import dev.javaimports.options.Options;
import dev.javaimports.options.Wildcards;
import dev.javaimports.plan.Plan.Addition;
import dev.javaimports.plan.Plan.Reason;
import dev.javaimports.plan.Plan.Removal;
import dev.javaimports.project.Gap;
import dev.javaimports.resolve.scope.Bindings;
import dev.javaimports.resolve.scope.Bindings.Supply;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.resolve.scope.GeneratedMembers;
import dev.javaimports.resolve.unseen.Doubts;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.ImportStatement;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.NameUse;
import dev.javaimports.source.facts.Names;
import dev.javaimports.support.Lazy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which of a file's imports go: the unused, the repeated, and wildcards to be expanded. */
final class Pruning {
  final List<Removal> removals = new ArrayList<>();

  /** The single imports that take the place of expanded wildcards. */
  final List<Addition> additions = new ArrayList<>();

  private final Bindings bindings;
  private final FileScope scope;
  private final Options options;
  private final Doubts doubts;
  private final Lazy<Boolean> lacksType = new Lazy<>(this::findLackedType);

  Pruning(Bindings bindings, Doubts doubts, Options options) {
    this.doubts = doubts;
    this.bindings = bindings;
    this.scope = bindings.scope;
    this.options = options;
    prune();
  }

  private void prune() {
    Set<Import> pinned = scope.header().pinned();
    Set<Import> seen = new HashSet<>(pinned);
    for (ImportStatement statement : scope.header().imports()) {
      Import imported = statement.imported();
      if (statement.isPinned()) {
        continue;
      }
      boolean isRepeated = !seen.add(imported);
      if (options.get(Option.REMOVE_UNUSED) && (isRepeated || !isUsed(imported))) {
        removals.add(
            new Removal(
                statement, isRepeated && isUsed(imported) ? Reason.DUPLICATE : Reason.UNUSED));
      } else if (options.get(Option.WILDCARDS) == Wildcards.EXPAND
          && imported.isWildcard()
          && !pinned.contains(imported)) {
        List<Addition> singles = expansionOf(imported, pinned);
        if (singles != null) {
          removals.add(new Removal(statement, Reason.EXPANDED));
          additions.addAll(singles);
        }
      }
    }
  }

  private boolean isUsed(Import imported) {
    return bindings.supplies.containsKey(imported)
        || (!imported.isSingle() && mayStillSupply(imported));
  }

  /** Whether a wildcard may have more than is in view, while a name waits for that. */
  private boolean mayStillSupply(Import onDemand) {
    boolean isJdk =
        onDemand.kind() == Import.Kind.MODULE
            ? onDemand.name().startsWith("java.") || onDemand.name().startsWith("jdk.")
            : scope.index.isJdkPackage(Names.presumedPackage(onDemand.name()));
    // Only --release says which JDK is meant. From 21 on, java.util.* has SequencedCollection.
    if (isJdk && scope.index.level().isRelease() && scope.index.gapIn(Gap.Extent.JDK).isEmpty()) {
      return false;
    } else if (!onDemand.isStatic()) {
      return lacksType.get();
    }
    TypeInfo owner = scope.findQualified(onDemand.name());
    return (isJdk || (owner != null && scope.index.isOfUnreadBuild(owner)))
        && !bindings.missing.isEmpty();
  }

  private boolean findLackedType() {
    Set<String> declared = new HashSet<>(bindings.uses.declared());
    for (String name : doubts.hasGap() ? bindings.uses.documented() : List.<String>of()) {
      if (Names.isCapitalized(name)
          && !declared.contains(name)
          && scope.topLevel(Member.Kind.TYPE, name).isMissing()) {
        return true;
      }
    }
    for (NameUse use : bindings.missing) {
      if (use.looksLikeType()) {
        return true;
      }
    }
    return false;
  }

  /** The imports that replace a wildcard, or null if it stays. */
  private @Nullable List<Addition> expansionOf(Import wildcard, Set<Import> pinned) {
    List<Addition> singles = singlesFor(wildcard);
    if (singles == null
        || (wildcard.isStatic() && sharesMethodsWithKeptWildcard(wildcard, pinned))) {
      return null;
    }
    // Without removeUnused, a wildcard that supplies nothing is not this option's business.
    return singles.isEmpty() && !isUsed(wildcard) ? null : singles;
  }

  /** A single import would shadow the overloads that another wildcard goes on supplying. */
  private boolean sharesMethodsWithKeptWildcard(Import wildcard, Set<Import> pinned) {
    Set<Import> sharing = new HashSet<>(List.of(wildcard));
    for (Deque<Import> pending = new ArrayDeque<>(sharing); !pending.isEmpty(); ) {
      for (Supply supply : bindings.supplies.getOrDefault(pending.remove(), List.of())) {
        for (Import other : supply.binding().imports()) {
          if (other.kind() == Import.Kind.STATIC_WILDCARD && sharing.add(other)) {
            pending.add(other);
          }
        }
      }
    }
    return sharing.stream().anyMatch(other -> pinned.contains(other) || singlesFor(other) == null);
  }

  /** The imports that can take a wildcard's place, or null if that is not certain. */
  private @Nullable List<Addition> singlesFor(Import wildcard) {
    if (mayStillSupply(wildcard)) {
      return null;
    }
    List<Addition> singles = new ArrayList<>();
    for (Supply supply : bindings.supplies.getOrDefault(wildcard, List.of())) {
      if (supply.name().equals("var") && scope.index.level().feature() >= 10) {
        continue;
      }
      Import single = singleFor(wildcard, supply);
      if (single == null || options.bars(single.name())) {
        return null;
      }
      singles.add(new Addition(single, Reason.EXPANDED, supply.offset()));
    }
    return singles;
  }

  private @Nullable Import singleFor(Import wildcard, Supply supply) {
    TypeInfo type = supply.binding().type();
    Import member = new Import(Import.Kind.STATIC, wildcard.name() + "." + supply.name());
    boolean isMember =
        wildcard.isStatic()
            && (suppliesMember(wildcard, Member.Kind.METHOD, supply)
                || suppliesMember(wildcard, Member.Kind.FIELD, supply));
    if (!supply.binding().isFound() || (type == null && !isMember)) {
      return null;
    } else if (type == null) {
      // One static import brings in every kind of member, and a type could shadow another.
      boolean bringsOtherType =
          suppliesMember(wildcard, Member.Kind.TYPE, supply)
              && !scope.topLevel(Member.Kind.TYPE, supply.name()).imports().contains(wildcard);
      return bringsOtherType || needsWildcard(wildcard, supply) ? null : member;
    }
    boolean isSupplied = type.equals(scope.topLevel(Member.Kind.TYPE, supply.name()).type());
    if (!isSupplied || doubts.aboutPackage(scope.packageName, supply.name()).isPossible()) {
      return null;
    }
    if (type.isImportableFrom(scope.packageName)) {
      return new Import(Import.Kind.TYPE, type.qualifiedName());
    }
    return wildcard.isStatic() ? member : null;
  }

  private boolean suppliesMember(Import wildcard, Member.Kind kind, Supply supply) {
    return !scope.staticMembers(wildcard, kind, supply.name()).isEmpty();
  }

  private boolean needsWildcard(Import wildcard, Supply supply) {
    GeneratedMembers generated = scope.generated;
    return generated.needsWildcard(scope.staticMembers(wildcard, Member.Kind.METHOD, supply.name()))
        || generated.needsWildcard(scope.staticMembers(wildcard, Member.Kind.FIELD, supply.name()));
  }
}
