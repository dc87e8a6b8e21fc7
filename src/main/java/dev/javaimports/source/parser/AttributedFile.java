package dev.javaimports.source.parser;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.parser.TypedCall.Argument;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** A file to whose expressions javac has given their types. */
public record AttributedFile(Trees trees, CompilationUnitTree unit) {
  /** Runs a task. */
  public static List<AttributedFile> allOf(JavacTask task) throws IOException {
    List<AttributedFile> files = new ArrayList<>();
    task.parse().forEach(unit -> files.add(new AttributedFile(Trees.instance(task), unit)));
    task.analyze();
    return files;
  }

  /**
   * The positions of the case labels whose selector has no known type. In {@code switch
   * (unseen.match()) { case BOTH: … }}, javac cannot tell that {@code BOTH} is an enum's.
   */
  public Set<Long> untypedLabels() {
    Set<Long> positions = new HashSet<>();
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitCase(CaseTree branch, @Nullable Void unused) {
        TreePath parent = getCurrentPath().getParentPath();
        ExpressionTree selector =
            parent.getLeaf() instanceof SwitchTree statement
                ? statement.getExpression()
                : ((SwitchExpressionTree) parent.getLeaf()).getExpression();
        TypeMirror type = trees.getTypeMirror(new TreePath(parent, selector));
        if (type == null || type.getKind() == TypeKind.ERROR) {
          for (ExpressionTree label : branch.getExpressions()) {
            positions.add(trees.getSourcePositions().getStartPosition(unit, label));
          }
        }
        return super.visitCase(branch, null);
      }
    }.scan(unit, null);
    return positions;
  }

  /** Takes an operator that turns a position in the file into a call's offset. */
  public List<TypedCall> calls(IntUnaryOperator toOffset) {
    List<TypedCall> calls = new ArrayList<>();
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitMethodInvocation(
          MethodInvocationTree call, @Nullable Void unused) {
        ExecutableElement target = targetOf(getCurrentPath(), call);
        if (call.getMethodSelect() instanceof IdentifierTree name) {
          add("", name.getName(), target, call.getArguments());
        } else if (call.getMethodSelect() instanceof MemberSelectTree select) {
          String dotted = Syntax.dottedName(select.getExpression());
          add(dotted.isEmpty() ? "?" : dotted, select.getIdentifier(), target, call.getArguments());
        }
        return super.visitMethodInvocation(call, null);
      }

      @Override
      public @Nullable Void visitNewClass(NewClassTree call, @Nullable Void unused) {
        if (trees.getElement(getCurrentPath()) instanceof ExecutableElement target) {
          add("?", Member.CONSTRUCTOR_NAME, target, call.getArguments());
        }
        return super.visitNewClass(call, null);
      }

      private void add(
          String qualifier,
          CharSequence method,
          @Nullable ExecutableElement target,
          List<? extends ExpressionTree> arguments) {
        TreePath call = getCurrentPath();
        long position = trees.getSourcePositions().getStartPosition(unit, call.getLeaf());
        int offset = toOffset.applyAsInt((int) Math.max(0, position));
        List<Argument> typed = arguments.stream().map(it -> argumentOf(call, it)).toList();
        calls.add(new TypedCall(qualifier, method.toString(), offset, target, typed));
      }
    }.scan(unit, null);
    return calls;
  }

  private @Nullable ExecutableElement targetOf(TreePath around, MethodInvocationTree call) {
    Element target = trees.getElement(new TreePath(around, call.getMethodSelect()));
    return target instanceof ExecutableElement method ? method : null;
  }

  private Argument argumentOf(TreePath around, ExpressionTree tree) {
    TypeMirror type = trees.getTypeMirror(new TreePath(around, tree));
    boolean isKnown =
        type != null && type.getKind() != TypeKind.ERROR && type.getKind() != TypeKind.NONE;
    return new Argument(
        tree instanceof LambdaExpressionTree || tree instanceof MemberReferenceTree,
        isKnown ? type : null,
        tree instanceof MethodInvocationTree call
                && call.getMethodSelect() instanceof IdentifierTree
            ? targetOf(around, call)
            : null);
  }
}
