/** Whose file it is: one {@code Project} for each build system. */
@NullMarked
package dev.javaimports.cli.discovery;

import org.jspecify.annotations.NullMarked;
