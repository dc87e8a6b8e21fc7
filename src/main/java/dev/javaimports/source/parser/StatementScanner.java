package dev.javaimports.source.parser;

import static dev.javaimports.source.parser.UseTable.demand;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import dev.javaimports.source.facts.Demand;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.NameUse.Role;
import dev.javaimports.source.facts.Shapes;
import dev.javaimports.source.parser.Scope.Symbol;
import dev.javaimports.source.parser.UseTable.Entry;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows the scopes of local variables, and of pattern variables (JLS 6.3.1 and 6.3.2). */
record StatementScanner(TreeWalker walker, NameScanner names, Scope scope) {
  /** The pattern variables that a condition introduces. */
  record Bindings(List<Symbol> whenTrue, List<Symbol> whenFalse) {
    static final Bindings NONE = new Bindings(List.of(), List.of());
  }

  private static final Set<String> BOXED_SELECTORS =
      Set.of("Integer", "Character", "Short", "Byte");

  /** Scans a local variable or parameter, and returns the entry of its type. */
  @Nullable Entry declareVariable(VariableTree tree) {
    walker.scan(tree.getModifiers());
    Entry type = names.declaredType(tree.getType());
    if (tree.getType() == null) {
      names.implicitVar(tree);
      type = tree.getInitializer() == null ? null : names.typeOf(tree.getInitializer());
    } else if (Syntax.dottedName(tree.getType()).equals("val")) {
      type = null; // Lombok infers it, so the variable's members say nothing about the name.
    }
    scope.declare(Symbol.ofVariable(tree, type, scope.enclosingType));
    walker.scan(tree.getInitializer());
    return type;
  }

  private void scanWith(List<Symbol> bindings, @Nullable Tree tree) {
    int block = scope.open();
    scope.declareAll(bindings);
    walker.scan(tree);
    scope.close(block);
  }

  void block(BlockTree tree) {
    int block = scope.open();
    walker.scan(tree.getStatements());
    scope.close(block);
  }

  void lambda(LambdaExpressionTree tree) {
    int block = scope.open();
    walker.scan(tree.getParameters());
    walker.scan(tree.getBody());
    scope.close(block);
  }

  void tryStatement(TryTree tree) {
    int block = scope.open();
    for (Tree resource : tree.getResources()) {
      if (resource instanceof VariableTree variable) {
        demand(declareVariable(variable), Demand.Kind.CLOSEABLE);
      } else {
        walker.scan(resource);
      }
    }
    walker.scan(tree.getBlock());
    scope.close(block);
    for (CatchTree handler : tree.getCatches()) {
      demand(declareVariable(handler.getParameter()), Demand.Kind.THROWABLE);
      walker.scan(handler.getBlock());
      scope.close(block);
    }
    walker.scan(tree.getFinallyBlock());
  }

  void throwStatement(ThrowTree tree) {
    walker.scan(tree.getExpression());
    demand(names.typeOf(tree.getExpression()), Demand.Kind.THROWABLE);
  }

  void forEachLoop(EnhancedForLoopTree tree) {
    walker.scan(tree.getExpression());
    demand(names.typeOf(tree.getExpression()), Demand.Kind.ITERABLE);
    int block = scope.open();
    walker.scan(tree.getVariable());
    walker.scan(tree.getStatement());
    scope.close(block);
  }

  void forLoop(ForLoopTree tree) {
    int block = scope.open();
    walker.scan(tree.getInitializer());
    Bindings bindings = condition(tree.getCondition());
    scope.declareAll(bindings.whenTrue());
    walker.scan(tree.getUpdate());
    walker.scan(tree.getStatement());
    scope.close(block);
    declareDoubtful(bindings.whenFalse());
  }

  void whileLoop(WhileLoopTree tree) {
    Bindings bindings = condition(tree.getCondition());
    scanWith(bindings.whenTrue(), tree.getStatement());
    declareDoubtful(bindings.whenFalse());
  }

  void doWhileLoop(DoWhileLoopTree tree) {
    scanWith(List.of(), tree.getStatement());
    declareDoubtful(condition(tree.getCondition()).whenFalse());
  }

  void ifStatement(IfTree tree) {
    Bindings bindings = condition(tree.getCondition());
    scanWith(bindings.whenTrue(), tree.getThenStatement());
    scanWith(bindings.whenFalse(), tree.getElseStatement());
    declareAfterBranch(bindings.whenFalse(), tree.getThenStatement());
    declareAfterBranch(bindings.whenTrue(), tree.getElseStatement());
  }

  /** Bindings outlive an {@code if} when the other branch cannot complete normally. */
  private void declareAfterBranch(List<Symbol> bindings, @Nullable StatementTree otherBranch) {
    StatementTree last = otherBranch;
    while (!bindings.isEmpty() && last instanceof BlockTree block) {
      List<? extends StatementTree> statements = block.getStatements();
      last = statements.isEmpty() ? null : statements.get(statements.size() - 1);
    }
    switch (last == null ? Tree.Kind.EMPTY_STATEMENT : last.getKind()) {
      case RETURN, THROW, BREAK, CONTINUE, YIELD -> scope.declareAll(bindings);
      case EMPTY_STATEMENT, EXPRESSION_STATEMENT, VARIABLE -> {}
      default -> declareDoubtful(bindings);
    }
  }

  /** Declares bindings as doubtful, because only a flow analysis could tell their scope. */
  private void declareDoubtful(List<Symbol> bindings) {
    for (Symbol binding : bindings) {
      scope.declare(binding.doubtful());
    }
  }

  void conditional(ConditionalExpressionTree tree) {
    Bindings bindings = condition(tree.getCondition());
    scanWith(bindings.whenTrue(), tree.getTrueExpression());
    scanWith(bindings.whenFalse(), tree.getFalseExpression());
  }

  Bindings condition(@Nullable Tree tree) {
    if (tree instanceof ParenthesizedTree parenthesized) {
      return condition(parenthesized.getExpression());
    } else if (tree instanceof UnaryTree not && not.getKind() == Tree.Kind.LOGICAL_COMPLEMENT) {
      Bindings inner = condition(not.getExpression());
      return new Bindings(/* whenTrue= */ inner.whenFalse(), /* whenFalse= */ inner.whenTrue());
    } else if (tree instanceof BinaryTree binary
        && (tree.getKind() == Tree.Kind.CONDITIONAL_AND
            || tree.getKind() == Tree.Kind.CONDITIONAL_OR)) {
      return conditionalOperator(binary);
    } else if (tree instanceof InstanceOfTree test) {
      walker.scan(test.getExpression());
      int block = scope.open();
      if (test.getPattern() == null) {
        names.type(test.getType());
      }
      walker.scan(test.getPattern());
      Bindings bindings = new Bindings(scope.since(block), List.of());
      scope.close(block);
      return bindings;
    }
    walker.scan(tree);
    return Bindings.NONE;
  }

  private Bindings conditionalOperator(BinaryTree tree) {
    boolean isAnd = tree.getKind() == Tree.Kind.CONDITIONAL_AND;
    walker.descend(tree);
    Bindings left = condition(tree.getLeftOperand());
    int block = scope.open();
    scope.declareAll(isAnd ? left.whenTrue() : left.whenFalse());
    Bindings right = condition(tree.getRightOperand());
    scope.declareAll(isAnd ? right.whenTrue() : right.whenFalse());
    List<Symbol> both = scope.since(block);
    scope.close(block);
    walker.ascend();
    return isAnd ? new Bindings(both, List.of()) : new Bindings(List.of(), both);
  }

  void switchBlock(ExpressionTree selector, List<? extends CaseTree> cases) {
    walker.scan(selector);
    Symbol variable = names.variable(Syntax.bare(selector));
    Tree selectorType = variable == null ? null : variable.typeTree();
    String typeName = Syntax.dottedName(selectorType);
    boolean onConstants =
        Shapes.ofType(selectorType) != Shapes.OTHER
            || BOXED_SELECTORS.contains(typeName)
            || hasLiteralLabel(cases);
    int switchBlock = scope.open();
    for (CaseTree branch : cases) {
      int caseBlock = scope.open();
      labels(branch, onConstants, typeName);
      int body = scope.open();
      if (branch.getCaseKind() == CaseTree.CaseKind.RULE) {
        scanWith(List.of(), branch.getBody());
      } else {
        walker.scan(branch.getStatements());
      }
      // Variables stay in scope for the later cases; pattern variables and local classes do not.
      List<Symbol> locals = scope.since(body);
      scope.close(caseBlock);
      for (Symbol local : locals) {
        if (local.kind() == Member.Kind.FIELD) {
          scope.declare(declares(branch, local) ? local : local.doubtful());
        }
      }
    }
    scope.close(switchBlock);
  }

  private static boolean declares(CaseTree branch, Symbol local) {
    for (StatementTree statement : branch.getStatements()) {
      if (statement instanceof VariableTree variable && variable.getName().equals(local.name())) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasLiteralLabel(List<? extends CaseTree> cases) {
    for (CaseTree branch : cases) {
      for (ExpressionTree constant : branch.getExpressions()) {
        if (Shapes.ofLiteral(constant) != Shapes.OTHER) {
          return true;
        }
      }
    }
    return false;
  }

  private void labels(CaseTree branch, boolean onConstants, String selectorType) {
    for (ExpressionTree constant : branch.getExpressions()) {
      if (constant instanceof IdentifierTree label) {
        Demand.Kind kind = onConstants ? Demand.Kind.CONSTANT_LABEL : Demand.Kind.LABEL_OF;
        demand(names.name(label, Role.CASE_LABEL), kind, onConstants ? "" : selectorType, "");
      } else {
        walker.scan(constant);
      }
    }
    for (Object each : Syntax.labels(branch)) {
      if (each instanceof Tree label
          && !(label instanceof ExpressionTree)
          && !label.getKind().name().equals("CONSTANT_CASE_LABEL")) {
        walker.scan(label);
      }
    }
    scope.declareAll(condition(Syntax.guard(branch)).whenTrue());
  }
}
