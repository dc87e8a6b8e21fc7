package dev.javaimports.resolve.repair;

import dev.javaimports.index.SourceFile;
import dev.javaimports.index.SourceType;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.plan.Plan.Note;
import dev.javaimports.resolve.scope.PackageLikeness;
import dev.javaimports.resolve.scope.SymbolTable;
import dev.javaimports.resolve.typecheck.Trial;
import dev.javaimports.resolve.typecheck.TypeCheck;
import dev.javaimports.resolve.typecheck.TypedFile;
import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.NameUse;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.parser.Occurrence;
import dev.javaimports.source.parser.TypedCall;
import dev.javaimports.support.Workers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Gathers the calls that a file's moves would send to another API, and has them checked. */
final class Redirections {
  /** A use that must not move, and the note that says why. */
  record Objection(MovedUse use, Note note) {}

  private final SymbolTable symbols;

  /** By the offset of the call or method reference. */
  private final Map<Integer, List<MovedUse>> methods = new HashMap<>();

  /** By the new class. They are checked only with the old class in view. */
  private final Map<String, List<MovedUse>> classes = new HashMap<>();

  Redirections(SymbolTable symbols, List<MovedUse> moving) {
    this.symbols = symbols;
    moving.stream().filter(use -> !use.reference().isDocumented()).forEach(this::add);
  }

  private void add(MovedUse use) {
    Occurrence at = use.reference().at();
    String from = use.reference().name();
    String to = use.newName();
    boolean isCall = at.form() == Occurrence.Form.CALL;
    if (at.use().role() == NameUse.Role.TYPE) {
      TypeInfo type = symbols.findQualified(to);
      if (type != null && !type.is(Flags.ANNOTATION) && symbols.exists(from)) {
        classes.computeIfAbsent(to, key -> new ArrayList<>()).add(use);
      }
    } else if (at.form() != Occurrence.Form.PLAIN
        && symbols.findQualified(Names.parent(to)) != null
        && (symbols.exists(from)
            || (isCall
                && isOtherApi(Names.parent(from), Names.parent(to))
                && mayHaveSeveralArguments(at)))) {
      methods.computeIfAbsent(at.offset(), key -> new ArrayList<>()).add(use);
    }
  }

  /** Whether the methods of a class may have other contracts than those of the old one had. */
  private boolean isOtherApi(String oldClass, String newClass) {
    return !Names.last(oldClass).equals(Names.last(newClass))
        || !(PackageLikeness.isRelated(Names.parent(oldClass), Names.parent(newClass))
            || symbols.findQualified(newClass) instanceof SourceType);
  }

  /** No other call can have its order changed. */
  private static boolean mayHaveSeveralArguments(Occurrence at) {
    return at.names().size() > 2
        || at.use().demands().stream().anyMatch(demand -> demand.arguments().length() > 1);
  }

  /** Whether there is nothing to check, which spares the file the compiler. */
  boolean isEmpty() {
    return methods.isEmpty() && classes.isEmpty();
  }

  /** Takes the file as it would be if every use moved, and a check that gives it those imports. */
  List<Objection> check(SourceFile file, MovedText moved, TypeCheck javac) {
    List<MovedUse> calls = methods.values().stream().flatMap(List::stream).toList();
    List<Trial> trials = Trial.of(file, moved.text(), false).stream().toList();
    // The outlines of the old classes must show the old members, which the moved text lacks.
    Stream.concat(calls.stream(), classes.values().stream().flatMap(List::stream))
        .forEach(
            it -> trials.forEach(trial -> trial.words().add(Names.last(it.reference().name()))));
    List<Objection> found =
        javac.ask(trials, 1, new Workers(1), typed -> objectionsIn(typed, moved)).get(file);
    String reason = "and the file's calls could not be checked against it";
    return found != null
        ? found
        : calls.stream().map(it -> objection(it, it.offset(), reason)).toList();
  }

  private List<Objection> objectionsIn(TypedFile file, MovedText moved) {
    CallCheck check =
        new CallCheck(file.task().getTypes(), file.task().getElements(), symbols.moves);
    List<Objection> found = new ArrayList<>();
    for (TypedCall call : file.calls()) {
      int offset = moved.toOriginal(call.offset());
      for (MovedUse method :
          call.qualifier().equals("?")
              ? List.<MovedUse>of()
              : methods.getOrDefault(offset, List.of())) {
        check
            .doubtAboutStatic(call, method.reference().name(), method.newName())
            .ifPresent(why -> found.add(objection(method, offset, why)));
      }
      ExecutableElement target = call.target();
      if (target != null
          && !target.getModifiers().contains(Modifier.STATIC)
          && target.getEnclosingElement() instanceof TypeElement owner) {
        List<MovedUse> uses = classes.getOrDefault(owner.getQualifiedName().toString(), List.of());
        uses.stream()
            .findFirst()
            .flatMap(first -> check.doubtAboutMember(call, target, first.reference().name()))
            .ifPresent(why -> uses.forEach(type -> found.add(objection(type, offset, why))));
      }
    }
    for (MovedUse method : methods.values().stream().flatMap(List::stream).toList()) {
      Reference use = method.reference();
      if (use.at().form() == Occurrence.Form.METHOD_REFERENCE) {
        check
            .doubtAboutReference(method.reference().name(), method.newName())
            .ifPresent(why -> found.add(objection(method, use.offset(), why)));
      }
    }
    return found;
  }

  private Objection objection(MovedUse call, int offset, String reason) {
    boolean isClass = call.reference().at().use().role() == NameUse.Role.TYPE;
    String newClass = isClass ? call.newName() : Names.parent(call.newName());
    boolean works = symbols.exists(call.reference().name());
    String message =
        (call.label() + (works ? "" : " does not exist, and"))
            + (" is left: a call could mean something else in " + newClass + ", " + reason)
            + " (adapt the call, and change the name by hand)";
    Note.Kind kind = works ? Note.Kind.UNFINISHED_MOVE : Note.Kind.UNRESOLVED;
    return new Objection(call, kind.at(offset, message));
  }
}
