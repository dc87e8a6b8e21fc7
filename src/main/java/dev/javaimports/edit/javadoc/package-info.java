/** Learns how a project writes documentation comments, and writes them so. */
@NullMarked
package dev.javaimports.edit.javadoc;

import org.jspecify.annotations.NullMarked;
