/** Reads layouts and class paths from Maven's models, for the goals and the command line alike. */
@NullMarked
package dev.javaimports.maven.model;

import org.jspecify.annotations.NullMarked;
