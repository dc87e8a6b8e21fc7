/** Puts the edits of one file together, and checks the result. */
@NullMarked
package dev.javaimports.edit.file;

import org.jspecify.annotations.NullMarked;
