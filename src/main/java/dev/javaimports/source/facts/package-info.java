/**
 * The text of one file, and the facts that are read from it. Nothing here looks at another file.
 */
@NullMarked
package dev.javaimports.source.facts;

import org.jspecify.annotations.NullMarked;
