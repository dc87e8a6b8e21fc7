package dev.javaimports.resolve.repair;

import dev.javaimports.options.MoveTable;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.parser.TypedCall;
import dev.javaimports.source.parser.TypedCall.Argument;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/**
 * Tells whether a call could mean something else in the class that it would move to. With the old
 * class in view, it compares the types of the parameters. Without it their old order is unknown, so
 * a call is plainly the same only if the types of its arguments leave no doubt about which is
 * which. From JUnit 4 to Jupiter, {@code assertNotNull("message", owner)} still compiles, and
 * checks the message.
 */
record CallCheck(Types types, Elements elements, MoveTable moves) {
  private static final String REORDERED = " takes its parameters in another order";

  /** Takes a call in the moved text, and the old and new qualified name of its static method. */
  Optional<String> doubtAboutStatic(TypedCall call, String from, String to) {
    List<ExecutableElement> overloads = membersOf(Names.parent(to), Names.last(to));
    List<Argument> arguments = call.arguments();
    if (call.target() != null && !overloads.contains(call.target())) {
      return Optional.empty();
    }
    String whose = "whose " + Names.last(to);
    List<List<TypeMirror>> signatures = signaturesOf(overloads, arguments.size());
    List<List<TypeMirror>> fitting = signatures.stream().filter(it -> fit(arguments, it)).toList();
    List<List<TypeMirror>> called =
        calledAmong(membersOf(Names.parent(from), Names.last(from)), arguments);
    if (called.stream().anyMatch(old -> isReordered(old, signatures))) {
      return Optional.of(whose + REORDERED);
    } else if (fitting.isEmpty() && (arguments.size() > 1 || !called.isEmpty())) {
      return Optional.of(whose + " does not take these arguments");
    } else if (!called.isEmpty()
        && called.stream()
            .allMatch(old -> fitting.stream().anyMatch(it -> widens(old, it, arguments)))) {
      return Optional.empty();
    } else if (called.stream()
        .anyMatch(old -> old.stream().anyMatch(type -> type.getKind() == TypeKind.ARRAY))) {
      return Optional.of(whose + " has no overload for such arrays");
    }
    return fitting.stream().anyMatch(it -> fitInAnotherOrder(arguments, it, signatures))
        ? Optional.of(whose + " would take these arguments in another order too")
        : Optional.empty();
  }

  /** Takes the call of a constructor or an instance method that compiles with the new class. */
  Optional<String> doubtAboutMember(TypedCall call, ExecutableElement target, String oldClass) {
    String name = target.getSimpleName().toString();
    List<List<TypeMirror>> signatures =
        signaturesOf(
            membersOf(String.valueOf(target.getEnclosingElement()), name), call.arguments().size());
    String what = target.getKind() == ElementKind.CONSTRUCTOR ? "constructor" : name;
    return calledAmong(membersOf(oldClass, name), call.arguments()).stream()
        .filter(old -> isReordered(old, signatures))
        .findFirst()
        .map(old -> "whose " + what + REORDERED);
  }

  /** A method reference shows no arguments, so any overload may be meant. */
  Optional<String> doubtAboutReference(String from, String to) {
    List<ExecutableElement> overloads = membersOf(Names.parent(to), Names.last(to));
    for (ExecutableElement old : membersOf(Names.parent(from), Names.last(from))) {
      int count = old.getParameters().size();
      if (signaturesOf(old, count).stream()
          .anyMatch(it -> isReordered(moved(it), signaturesOf(overloads, count)))) {
        return Optional.of("whose " + Names.last(to) + REORDERED);
      }
    }
    return Optional.empty();
  }

  private List<ExecutableElement> membersOf(String className, String name) {
    TypeElement type = elements.getTypeElement(className);
    return type == null
        ? List.of()
        : elements.getAllMembers(type).stream()
            .filter(it -> it instanceof ExecutableElement && it.getSimpleName().contentEquals(name))
            .map(ExecutableElement.class::cast)
            .toList();
  }

  /** The most specific signatures that take the arguments: one, unless some type is unknown. */
  private List<List<TypeMirror>> calledAmong(
      List<ExecutableElement> overloads, List<Argument> arguments) {
    List<List<TypeMirror>> fitting =
        signaturesOf(overloads, arguments.size()).stream()
            .map(this::moved)
            .filter(it -> fit(arguments, it))
            .toList();
    boolean areKnown = arguments.stream().allMatch(it -> it.isFunction() || it.type() != null);
    return fitting.stream()
        .filter(one -> !areKnown || fitting.stream().noneMatch(it -> isMoreSpecific(it, one)))
        .toList();
  }

  private boolean isMoreSpecific(List<TypeMirror> one, List<TypeMirror> other) {
    return widens(one, other, List.of()) && !widens(other, one, List.of());
  }

  /** An old signature as it reads once its own types have moved. */
  private List<TypeMirror> moved(List<TypeMirror> parameters) {
    List<TypeMirror> all = new ArrayList<>();
    for (TypeMirror type : parameters) {
      TypeElement successor =
          type.getKind() == TypeKind.DECLARED
              ? elements.getTypeElement(moves.newNameOf(type.toString()))
              : null;
      all.add(successor == null ? type : types.erasure(successor.asType()));
    }
    return all;
  }

  /** Whether the old types are found among the signatures, but only in another order. */
  private boolean isReordered(List<TypeMirror> old, List<List<TypeMirror>> signatures) {
    List<String> names = old.stream().map(TypeMirror::toString).toList();
    List<List<String>> others =
        signatures.stream().map(it -> it.stream().map(TypeMirror::toString).toList()).toList();
    return !others.contains(names)
        && others.stream()
            .anyMatch(it -> it.stream().sorted().toList().equals(names.stream().sorted().toList()));
  }

  /**
   * Whether each new parameter takes all that the old one did. With {@code arguments}, a lambda may
   * get another interface, and an array must stay one, since as an object it is compared
   * differently.
   */
  private boolean widens(
      List<TypeMirror> old, List<TypeMirror> parameters, List<Argument> arguments) {
    for (int i = 0; i < old.size(); i++) {
      boolean losesArray =
          !arguments.isEmpty()
              && old.get(i).getKind() == TypeKind.ARRAY
              && parameters.get(i).getKind() != TypeKind.ARRAY;
      boolean isFunction = !arguments.isEmpty() && arguments.get(i).isFunction();
      if (losesArray || !(isFunction || types.isAssignable(old.get(i), parameters.get(i)))) {
        return false;
      }
    }
    return true;
  }

  private List<List<TypeMirror>> signaturesOf(List<ExecutableElement> overloads, int count) {
    return overloads.stream().flatMap(it -> signaturesOf(it, count).stream()).toList();
  }

  /** The erased parameter types with which a method can take some number of arguments. */
  private List<List<TypeMirror>> signaturesOf(ExecutableElement method, int count) {
    List<TypeMirror> declared =
        method.getParameters().stream().map(it -> types.erasure(it.asType())).toList();
    List<List<TypeMirror>> signatures = new ArrayList<>();
    if (declared.size() == count) {
      signatures.add(declared);
    }
    int fixed = declared.size() - 1;
    if (method.isVarArgs() && count >= fixed && declared.get(fixed) instanceof ArrayType rest) {
      List<TypeMirror> spread = new ArrayList<>(declared.subList(0, fixed));
      spread.addAll(Collections.nCopies(count - fixed, rest.getComponentType()));
      signatures.add(spread);
    }
    return signatures;
  }

  /** Parameters of one type, as in {@code assertEquals(a, b)}, are taken to keep their order. */
  private boolean fitInAnotherOrder(
      List<Argument> arguments, List<TypeMirror> parameters, List<List<TypeMirror>> signatures) {
    for (int i = 0; i < parameters.size(); i++) {
      for (int j = i + 1; j < parameters.size(); j++) {
        if (!types.isSameType(boxed(parameters.get(i)), boxed(parameters.get(j)))) {
          List<Argument> swapped = new ArrayList<>(arguments);
          Collections.swap(swapped, i, j);
          if (signatures.stream().anyMatch(signature -> fit(swapped, signature))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private TypeMirror boxed(TypeMirror type) {
    return type.getKind().isPrimitive() ? types.boxedClass((PrimitiveType) type).asType() : type;
  }

  private boolean fit(List<Argument> arguments, List<TypeMirror> parameters) {
    return IntStream.range(0, arguments.size())
        .allMatch(i -> fits(arguments.get(i), parameters.get(i)));
  }

  /** An argument whose type is unknown fits anything. */
  private boolean fits(Argument argument, TypeMirror parameter) {
    if (argument.isFunction()) {
      return types.asElement(parameter) instanceof TypeElement type
          && elements.isFunctionalInterface(type);
    }
    return argument.type() == null || types.isAssignable(argument.type(), parameter);
  }
}
