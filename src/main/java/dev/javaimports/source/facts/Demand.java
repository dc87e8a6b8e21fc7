package dev.javaimports.source.facts;

/**
 * Something that the code asks of a name, which a candidate for that name must offer.
 *
 * @param member the member's name, where the kind is about one
 * @param arguments a {@link Shapes} letter for each argument or type argument
 */
public record Demand(Kind kind, String member, String arguments) {
  /** The ways of using a name that say something about it. */
  public enum Kind {
    /** {@code @T(a = 1, b = 2)}; the member is the list {@code a,b}. */
    ANNOTATION,
    /** {@code List<@T String>}. */
    TYPE_ANNOTATION,
    /** {@code implements T}. */
    INTERFACE,
    /** {@code class C extends T}. */
    SUPERCLASS,
    /** {@code throws T}, {@code catch (T e)} or {@code throw new T()}. */
    THROWABLE,
    /** {@code try (T t = open())}. */
    CLOSEABLE,
    /** {@code for (var e : t)}. */
    ITERABLE,
    /** {@code T<A, B>}, or {@code T<>} with no arguments. */
    TYPE_ARGUMENTS,
    /** {@code T t}, without type arguments. It rules nothing out. */
    PLAIN,
    /** {@code new T(a)}. */
    CONSTRUCTOR,
    /** {@code new T(a) {}}. */
    ANONYMOUS,
    /** {@code T.m(a)}. */
    STATIC_METHOD,
    /** {@code T.X}, a field or a member type. */
    STATIC_NAME,
    /** {@code T::m}. */
    METHOD_REFERENCE,
    /** {@code t.m(a)}. */
    INSTANCE_METHOD,
    /** {@code t.f}. */
    INSTANCE_FIELD,
    /** The name is a method, called as {@code m(a)}. */
    CALL,
    /** The name is a variable that is assigned to. */
    ASSIGNED,
    /** The name is a case label in a switch on a number or string. */
    CONSTANT_LABEL,
    /** The name is a case label in a switch on a variable whose type is written {@code member}. */
    LABEL_OF,
    /** {@code T#m} in a Javadoc reference: a field, a method or a constructor. */
    LINKED_MEMBER,
    /** {@code T#m(A)} in a Javadoc reference: a method or a constructor. */
    LINKED_METHOD,
    /** The name is a method, called as {@code m(a).member()}. It rules nothing out. */
    RESULT_METHOD,
    /**
     * The name is a method with an argument whose type is written {@code member}. It rules nothing
     * out.
     */
    ARGUMENT_TYPE,
    /** The name is a method, called as {@code m(member(a))}. It rules nothing out. */
    ARGUMENT_CALL
  }
}
