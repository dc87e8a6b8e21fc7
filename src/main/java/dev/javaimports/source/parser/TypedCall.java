package dev.javaimports.source.parser;

import java.util.List;
import javax.lang.model.element.ExecutableElement;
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
}
