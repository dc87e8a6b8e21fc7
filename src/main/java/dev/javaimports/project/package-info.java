/**
 * What a build hands to the compiler: source roots, class path, Java level, and what is out of
 * view.
 */
@NullMarked
package dev.javaimports.project;

import org.jspecify.annotations.NullMarked;
