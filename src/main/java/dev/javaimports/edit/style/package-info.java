/** How a project writes Javadoc: learning that, and writing a comment so. */
@NullMarked
package dev.javaimports.edit.style;

import org.jspecify.annotations.NullMarked;
