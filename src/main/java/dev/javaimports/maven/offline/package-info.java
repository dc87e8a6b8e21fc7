/** Builds and caches the models when Maven is not running. */
@NullMarked
package dev.javaimports.maven.offline;

import org.jspecify.annotations.NullMarked;
