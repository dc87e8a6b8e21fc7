/** Puts the edits of one file together, formats all of it if asked to, and checks the result. */
@NullMarked
package dev.javaimports.edit.file;

import org.jspecify.annotations.NullMarked;
