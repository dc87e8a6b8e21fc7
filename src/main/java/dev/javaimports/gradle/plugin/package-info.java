/**
 * The Gradle plugin. Only these classes are on a build's class path, so they use no other package
 * of javaimports, and no library. They reach the engine through {@code EngineJar}.
 */
@NullMarked
package dev.javaimports.gradle.plugin;

import org.jspecify.annotations.NullMarked;
