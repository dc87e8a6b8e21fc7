package dev.javaimports.engine.result;

/**
 * One thing to tell the user about a place in a file as it was read.
 *
 * @param line from 1
 * @param column from 1, in UTF-16 units; a tab counts as one
 * @param message one line without the location, such as {@code missing import java.util.List}
 */
public record Finding(Rule rule, int line, int column, String message) {}
