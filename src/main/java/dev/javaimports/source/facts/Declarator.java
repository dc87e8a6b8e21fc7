package dev.javaimports.source.facts;

import java.util.List;

/**
 * A field, method, constructor or parameter in the detail that a code generator reads.
 *
 * @param member its index among {@link TypeDeclaration#members}; for a parameter, that of its
 *     method
 * @param type as written; a method's result, and empty for a constructor
 */
public record Declarator(
    int member,
    String name,
    String type,
    boolean isInitialized,
    List<Annotation> annotations,
    List<Declarator> parameters) {}
