package dev.javaimports.source.parser;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
}
