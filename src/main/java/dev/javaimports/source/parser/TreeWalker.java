package dev.javaimports.source.parser;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreeScanner;
import dev.javaimports.source.facts.Comments;
import dev.javaimports.source.facts.Limits;
import dev.javaimports.source.facts.MethodBody;
import dev.javaimports.source.facts.NameUse;
import dev.javaimports.source.facts.OffRegions;
import dev.javaimports.source.facts.TypeDeclaration;
import dev.javaimports.source.facts.Uses;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks the tree of one file, and hands each node to the scanner for its part of the grammar. */
final class TreeWalker extends TreeScanner<@Nullable Void, @Nullable Void> {
  private final Syntax syntax;
  private final Scope scope = new Scope();
  private final NameScanner names;
  private final ExpressionScanner expressions;
  private final StatementScanner statements;
  private final DeclarationScanner declarations;
  private int depth;

  /** A record pattern's first child is its type, but Java 17 has no interface to ask for it. */
  private boolean nextIsType;

  TreeWalker(Syntax syntax) {
    this(syntax, new UseTable(/* keepsPlaces= */ false));
  }

  TreeWalker(Syntax syntax, UseTable uses) {
    this.syntax = syntax;
    names = new NameScanner(this, syntax, scope, uses, new ArrayList<>());
    expressions = new ExpressionScanner(this, names);
    statements = new StatementScanner(this, names, scope);
    declarations =
        new DeclarationScanner(this, names, syntax, scope, new ArrayList<>(), new BitSet());
  }

  void scanFile() {
    declarations.scanFile();
  }

  /** The types found so far. They are of use even if the scan fails later. */
  List<TypeDeclaration> types() {
    return declarations.types();
  }

  Uses uses(Comments comments, List<MethodBody> bodies) {
    OffRegions off = OffRegions.of(syntax.text());
    names.qualified().removeIf(name -> off.contains(name.offset()));
    return new Uses(
        names.uses().toList(),
        comments.documented(),
        names.qualified(),
        scope.capitalizedNames(),
        comments.documenting(declarations.documentable()),
        bodies);
  }

  void scan(@Nullable Tree tree) {
    scan(tree, null);
  }

  void scan(@Nullable List<? extends Tree> trees) {
    scan(trees, null);
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
    if (tree != null && nextIsType) {
      nextIsType = false;
      names.type(tree);
    } else if (tree != null) {
      descend(tree);
      dispatch(tree);
      ascend();
    }
    return null;
  }

  private void dispatch(Tree tree) {
    switch (tree.getKind()) {
      case IDENTIFIER -> names.name(tree, NameUse.Role.VARIABLE);
      case PARAMETERIZED_TYPE, ARRAY_TYPE, ANNOTATED_TYPE -> names.type(tree);
      case ANNOTATION, TYPE_ANNOTATION -> names.annotation((AnnotationTree) tree);
      case MEMBER_SELECT -> expressions.memberSelect((MemberSelectTree) tree);
      case METHOD_INVOCATION -> expressions.call((MethodInvocationTree) tree);
      case MEMBER_REFERENCE -> expressions.memberReference((MemberReferenceTree) tree);
      case NEW_ARRAY -> expressions.newArray((NewArrayTree) tree);
      case TYPE_CAST -> expressions.cast((TypeCastTree) tree);
      case ASSIGNMENT -> expressions.assignment((AssignmentTree) tree);
      case NEW_CLASS -> {
        expressions.newClass((NewClassTree) tree);
        declarations.anonymousClass((NewClassTree) tree);
      }
      case VARIABLE -> statements.declareVariable((VariableTree) tree);
      case BLOCK -> statements.block((BlockTree) tree);
      case LAMBDA_EXPRESSION -> statements.lambda((LambdaExpressionTree) tree);
      case TRY -> statements.tryStatement((TryTree) tree);
      case THROW -> statements.throwStatement((ThrowTree) tree);
      case ENHANCED_FOR_LOOP -> statements.forEachLoop((EnhancedForLoopTree) tree);
      case FOR_LOOP -> statements.forLoop((ForLoopTree) tree);
      case WHILE_LOOP -> statements.whileLoop((WhileLoopTree) tree);
      case DO_WHILE_LOOP -> statements.doWhileLoop((DoWhileLoopTree) tree);
      case IF -> statements.ifStatement((IfTree) tree);
      case CONDITIONAL_EXPRESSION -> statements.conditional((ConditionalExpressionTree) tree);
      case CONDITIONAL_AND, CONDITIONAL_OR, INSTANCE_OF -> statements.condition(tree);
      case SWITCH ->
          statements.switchBlock(
              ((SwitchTree) tree).getExpression(), ((SwitchTree) tree).getCases());
      case SWITCH_EXPRESSION -> {
        SwitchExpressionTree expression = (SwitchExpressionTree) tree;
        statements.switchBlock(expression.getExpression(), expression.getCases());
      }
      case CLASS, INTERFACE, ENUM, RECORD, ANNOTATION_TYPE ->
          declarations.localClass((ClassTree) tree);
      case METHOD -> declarations.method((MethodTree) tree);
      case ERRONEOUS -> {} // Only newer JDKs would scan what it holds.

      default -> {
        nextIsType = tree.getKind().name().equals("DECONSTRUCTION_PATTERN");
        tree.accept(this, null); // Scans the children.
      }
    }
  }

  void descend(Tree tree) {
    if (++depth > Limits.MOST_TREE_DEPTH) {
      throw new Limits.TooDeep(syntax.end(tree));
    }
  }

  void ascend() {
    depth--;
  }
}
