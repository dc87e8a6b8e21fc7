/** Builds compilations from a Gradle build, which a script describes. It compiles nothing. */
@NullMarked
package dev.javaimports.gradle;

import org.jspecify.annotations.NullMarked;
