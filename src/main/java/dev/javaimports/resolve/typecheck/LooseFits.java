package dev.javaimports.resolve.typecheck;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.javaimports.resolve.usage.PackageKinds;
import dev.javaimports.source.Import;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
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
 * variable, while another candidate would be just what the enclosing call asks for. A mocking
 * library's matcher inside an assertion library's is such a call: it compiles, and fails when it
 * runs.
 */
final class LooseFits extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private final Trees trees;
  private final Types types;
  private final Elements elements;
  private final Map<String, List<Import>> rivals;
  private final List<CompileError> found = new ArrayList<>();

  private LooseFits(JavacTask task, Map<String, List<Import>> rivals) {
    this.trees = Trees.instance(task);
    this.types = task.getTypes();
    this.elements = task.getElements();
    this.rivals = rivals;
  }

  /** Takes a file that has been analyzed, and the candidates for its tied methods by name. */
  static List<CompileError> in(
      CompilationUnitTree unit, JavacTask task, Map<String, List<Import>> rivals) {
    LooseFits fits = new LooseFits(task, rivals);
    if (!rivals.isEmpty()) {
      fits.scan(new TreePath(unit), null);
    }
    return fits.found;
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
    for (int i = 0; i < call.getArguments().size(); i++) {
      if (call.getArguments().get(i) instanceof MethodInvocationTree inner
          && inner.getMethodSelect() instanceof IdentifierTree
          && elementOf(call) instanceof ExecutableElement outer
          && elementOf(inner) instanceof ExecutableElement argument) {
        check(outer, argument, i, call);
      }
    }
    return super.visitMethodInvocation(call, null);
  }

  private @Nullable Element elementOf(MethodInvocationTree call) {
    return trees.getElement(new TreePath(getCurrentPath(), call.getMethodSelect()));
  }

  private void check(
      ExecutableElement outer, ExecutableElement argument, int place, MethodInvocationTree call) {
    int count = call.getArguments().size();
    TypeMirror parameter = parameterOf(outer, place, count);
    TypeMirror given = types.erasure(argument.getReturnType());
    if (parameter == null
        || !(isObject(parameter) || argument.getReturnType().getKind() == TypeKind.TYPEVAR)) {
      return;
    }
    List<TypeMirror> asked =
        isObject(parameter)
            ? parametersAt(outer.getEnclosingElement(), outer, place, count)
            : List.of(parameter);
    // A static method such as an assertion has an overload for most types of the JDK, and asks for
    // none.
    boolean takesAnything = outer.getModifiers().contains(Modifier.STATIC) && isObject(parameter);
    List<TypeMirror> wanted =
        asked.stream().filter(type -> !(takesAnything && isOfJdk(type))).toList();
    report(
        argument,
        owner ->
            overloadsOf(owner, argument).stream()
                .anyMatch(it -> isAmong(types.erasure(it.getReturnType()), wanted)));
    if (isObject(parameter) && call.getMethodSelect() instanceof IdentifierTree) {
      report(
          outer,
          owner ->
              isAmong(
                  given,
                  parametersAt(owner, outer, place, count).stream()
                      .filter(type -> !isOfJdk(type))
                      .toList()));
    }
  }

  /** Notes a loose fit if some rivals for a method pass a test, which is asked of their classes. */
  private void report(ExecutableElement method, Predicate<TypeElement> fitsExactly) {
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
      found.add(CompileError.looseFit(better));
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

  private boolean isOfJdk(TypeMirror type) {
    return !(types.asElement(type) instanceof TypeElement named)
        || PackageKinds.isPlatform(named.getQualifiedName().toString());
  }
}
