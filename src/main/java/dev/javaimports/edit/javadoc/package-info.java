/** Reflows documentation comments. */
@NullMarked
package dev.javaimports.edit.javadoc;

import org.jspecify.annotations.NullMarked;
