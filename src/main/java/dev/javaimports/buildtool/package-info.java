/** What the readers of Maven, Gradle and Bazel builds share. */
@NullMarked
package dev.javaimports.buildtool;

import org.jspecify.annotations.NullMarked;
