package dev.javaimports.source.facts;

/**
 * An import at its place in a file.
 *
 * @param span from {@code import} to the semicolon
 * @param isPinned whether a {@code javaimports:keep} comment follows it, or formatters are off
 *     there
 * @param startsGroup whether a blank line separates it from the import before
 */
public record ImportStatement(Import imported, Span span, boolean isPinned, boolean startsGroup) {}
