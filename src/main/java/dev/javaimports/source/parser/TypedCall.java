package dev.javaimports.source.parser;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.javaimports.source.facts.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A call of a method or a constructor, with the types that javac found.
 *
 * @param qualifier the name before the method's: nothing if there is none, and {@code ?} for any
 *     other expression
 * @param target null if javac found no method for it
 */
public record TypedCall(
    String qualifier,
    String method,
    int offset,
    @Nullable ExecutableElement target,
    List<Argument> arguments) {
  /**
   * One argument.
   *
   * @param isFunction whether it is a lambda or a method reference, which has no type of its own
   * @param type null if javac cannot tell
   * @param callee the method that it calls by its simple name, if it is such a call
   */
  public record Argument(
      boolean isFunction, @Nullable TypeMirror type, @Nullable ExecutableElement callee) {}

  /** Takes an operator that turns a position in the file into a call's offset. */
  public static List<TypedCall> allIn(AttributedFile file, IntUnaryOperator toOffset) {
    Collector collector = new Collector(file.trees(), toOffset);
    collector.scan(file.unit(), null);
    return collector.calls;
  }

  private static final class Collector extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private final Trees trees;
    private final IntUnaryOperator toOffset;
    private final List<TypedCall> calls = new ArrayList<>();

    Collector(Trees trees, IntUnaryOperator toOffset) {
      this.trees = trees;
      this.toOffset = toOffset;
    }

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
      if (call.getMethodSelect() instanceof IdentifierTree name) {
        add(call, "", name.getName(), targetOf(call), call.getArguments());
      } else if (call.getMethodSelect() instanceof MemberSelectTree select) {
        String dotted = Syntax.dottedName(select.getExpression());
        String qualifier = dotted.isEmpty() ? "?" : dotted;
        add(call, qualifier, select.getIdentifier(), targetOf(call), call.getArguments());
      }
      return super.visitMethodInvocation(call, null);
    }

    @Override
    public @Nullable Void visitNewClass(NewClassTree call, @Nullable Void unused) {
      if (trees.getElement(getCurrentPath()) instanceof ExecutableElement target) {
        add(call, "?", Member.CONSTRUCTOR_NAME, target, call.getArguments());
      }
      return super.visitNewClass(call, null);
    }

    private void add(
        ExpressionTree call,
        String qualifier,
        CharSequence method,
        @Nullable ExecutableElement target,
        List<? extends ExpressionTree> arguments) {
      long position =
          trees.getSourcePositions().getStartPosition(getCurrentPath().getCompilationUnit(), call);
      int offset = toOffset.applyAsInt((int) Math.max(0, position));
      List<Argument> typed = arguments.stream().map(this::argumentOf).toList();
      calls.add(new TypedCall(qualifier, method.toString(), offset, target, typed));
    }

    private @Nullable ExecutableElement targetOf(MethodInvocationTree call) {
      return trees.getElement(new TreePath(getCurrentPath(), call.getMethodSelect()))
              instanceof ExecutableElement target
          ? target
          : null;
    }

    private Argument argumentOf(ExpressionTree tree) {
      TypeMirror type = trees.getTypeMirror(new TreePath(getCurrentPath(), tree));
      boolean isKnown =
          type != null && type.getKind() != TypeKind.ERROR && type.getKind() != TypeKind.NONE;
      return new Argument(
          tree instanceof LambdaExpressionTree || tree instanceof MemberReferenceTree,
          isKnown ? type : null,
          tree instanceof MethodInvocationTree call
                  && call.getMethodSelect() instanceof IdentifierTree
              ? targetOf(call)
              : null);
    }
  }
}
