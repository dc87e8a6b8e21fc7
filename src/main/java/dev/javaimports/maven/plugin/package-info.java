/** The goals, in a running build. */
@NullMarked
package dev.javaimports.maven.plugin;

import org.jspecify.annotations.NullMarked;
