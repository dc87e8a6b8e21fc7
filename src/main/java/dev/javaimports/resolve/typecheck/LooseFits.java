package dev.javaimports.resolve.typecheck;

import dev.javaimports.resolve.scope.PackageKinds;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.parser.TypedCall;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * Finds the static calls that compile as an argument only through {@code Object} or a type
 * variable, while another candidate would be just what the enclosing call asks for. With Hamcrest's
 * {@code not} and Mockito's {@code endsWith}, {@code not(endsWith("x"))} compiles, and fails when
 * it runs.
 */
record LooseFits(Types types, Elements elements, Map<String, List<Import>> rivals) {
  /** Takes the candidates for the file's tied methods, by name. */
  static List<List<Import>> in(TypedFile file, Map<String, List<Import>> rivals) {
    LooseFits fits = new LooseFits(file.task().getTypes(), file.task().getElements(), rivals);
    List<List<Import>> found = new ArrayList<>();
    for (TypedCall call : file.calls()) {
      for (int place = 0; place < call.arguments().size(); place++) {
        fits.check(call, place, found);
      }
    }
    return found;
  }

  private void check(TypedCall call, int place, List<List<Import>> found) {
    ExecutableElement outer = call.target();
    ExecutableElement argument = call.arguments().get(place).callee();
    if (outer == null
        || outer.getKind() != ElementKind.METHOD
        || argument == null
        || !(rivals.containsKey(call.method())
            || rivals.containsKey(argument.getSimpleName().toString()))) {
      return;
    }
    int count = call.arguments().size();
    TypeMirror parameter = parameterOf(outer, place, count);
    TypeMirror given = types.erasure(argument.getReturnType());
    if (parameter == null
        || !(isObject(parameter) || argument.getReturnType().getKind() == TypeKind.TYPEVAR)) {
      return;
    }
    List<TypeMirror> asked =
        isObject(parameter)
            ? parametersAt(Objects.requireNonNull(outer.getEnclosingElement()), outer, place, count)
            : List.of(parameter);
    // assertEquals has an overload for most types of the JDK, so those say nothing.
    boolean takesAnything = outer.getModifiers().contains(Modifier.STATIC) && isObject(parameter);
    List<TypeMirror> wanted = takesAnything ? outsideJdk(asked) : asked;
    report(
        found,
        argument,
        owner ->
            overloadsOf(owner, argument).stream()
                .anyMatch(it -> isAmong(types.erasure(it.getReturnType()), wanted)));
    if (isObject(parameter) && call.qualifier().isEmpty()) {
      report(found, outer, it -> isAmong(given, outsideJdk(parametersAt(it, outer, place, count))));
    }
  }

  /** Notes a loose fit if some rivals for a method pass a test, which is asked of their classes. */
  private void report(
      List<List<Import>> found, ExecutableElement method, Predicate<TypeElement> fitsExactly) {
    List<Import> better = new ArrayList<>();
    for (Import rival : rivals.getOrDefault(method.getSimpleName().toString(), List.of())) {
      TypeElement owner = elements.getTypeElement(rival.container());
      if (owner != null
          && !overloadsOf(owner, method).contains(method)
          && fitsExactly.test(owner)) {
        better.add(rival);
      }
    }
    if (!better.isEmpty()) {
      found.add(better);
    }
  }

  private List<ExecutableElement> overloadsOf(Element owner, ExecutableElement method) {
    return ElementFilter.methodsIn(elements.getAllMembers((TypeElement) owner)).stream()
        .filter(it -> it.getSimpleName().equals(method.getSimpleName()))
        .toList();
  }

  /** What a class's overloads of a method ask for in one place, apart from {@code Object}. */
  private List<TypeMirror> parametersAt(
      Element owner, ExecutableElement method, int place, int count) {
    return overloadsOf(owner, method).stream()
        .flatMap(it -> Stream.ofNullable(parameterOf(it, place, count)))
        .filter(type -> !isObject(type))
        .toList();
  }

  /** The erased type of a parameter, or null if the method does not take that many arguments. */
  private @Nullable TypeMirror parameterOf(ExecutableElement method, int place, int count) {
    int last = method.getParameters().size() - 1;
    if (method.isVarArgs() ? count < last : count != last + 1) {
      return null;
    }
    TypeMirror type = types.erasure(method.getParameters().get(Math.min(place, last)).asType());
    return method.isVarArgs() && place >= last && type instanceof ArrayType rest
        ? rest.getComponentType()
        : type;
  }

  private boolean isAmong(TypeMirror type, List<TypeMirror> supertypes) {
    return type.getKind() == TypeKind.DECLARED
        && supertypes.stream()
            .anyMatch(it -> it.getKind() == TypeKind.DECLARED && types.isSubtype(type, it));
  }

  private boolean isObject(TypeMirror type) {
    return types.asElement(type) instanceof TypeElement named
        && named.getQualifiedName().contentEquals("java.lang.Object");
  }

  private List<TypeMirror> outsideJdk(List<TypeMirror> some) {
    return some.stream()
        .filter(
            it ->
                types.asElement(it) instanceof TypeElement named
                    && !PackageKinds.isPlatform(named.toString()))
        .toList();
  }
}
