/** Formats a whole file. */
@NullMarked
package dev.javaimports.edit.format;

import org.jspecify.annotations.NullMarked;
