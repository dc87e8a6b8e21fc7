/** Reads a file's facts with javac's parser, also if the file has a syntax error. */
@NullMarked
package dev.javaimports.source.parser;

import org.jspecify.annotations.NullMarked;
