package dev.javaimports.source.facts;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** The little that is known of a type without resolving it, as one letter. */
public final class Shapes {
  public static final char NUMBER = 'N';
  public static final char BOOLEAN = 'Z';
  public static final char STRING = 'S';
  public static final char OTHER = '?';

  private Shapes() {}

  static boolean mayPass(char argument, char parameter) {
    return argument == parameter || argument == OTHER || parameter == OTHER;
  }

  public static char ofType(@Nullable Tree type) {
    if (type instanceof PrimitiveTypeTree primitive) {
      return primitive.getPrimitiveTypeKind() == TypeKind.BOOLEAN ? BOOLEAN : NUMBER;
    }
    return type instanceof IdentifierTree name && name.getName().contentEquals("String")
        ? STRING
        : OTHER;
  }

  public static char ofLiteral(Tree expression) {
    return switch (expression.getKind()) {
      case INT_LITERAL, LONG_LITERAL, FLOAT_LITERAL, DOUBLE_LITERAL, CHAR_LITERAL -> NUMBER;
      case BOOLEAN_LITERAL -> BOOLEAN;
      case STRING_LITERAL -> STRING;
      default -> OTHER;
    };
  }
}
