/** What the Gradle plugin's tasks do, on the side of the engine. It never sees Gradle's classes. */
@NullMarked
package dev.javaimports.gradle.task;

import org.jspecify.annotations.NullMarked;
