/** A comment as lines of words, and the breaking of lines. */
@NullMarked
package dev.javaimports.edit.comment;

import org.jspecify.annotations.NullMarked;
