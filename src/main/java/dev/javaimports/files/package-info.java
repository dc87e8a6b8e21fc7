/** Reads, finds and replaces files, on the disk or in a store that stands in for it. */
@NullMarked
package dev.javaimports.files;

import org.jspecify.annotations.NullMarked;
