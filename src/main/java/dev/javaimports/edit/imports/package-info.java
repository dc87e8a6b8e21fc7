/** Adds, removes and sorts the lines of the import block. */
@NullMarked
package dev.javaimports.edit.imports;

import org.jspecify.annotations.NullMarked;
