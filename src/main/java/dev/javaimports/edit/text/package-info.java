/** Replacements, and the comments that they must spare. */
@NullMarked
package dev.javaimports.edit.text;

import org.jspecify.annotations.NullMarked;
