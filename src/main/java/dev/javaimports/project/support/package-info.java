/** Small tools that every package uses. Its public types are not interface. */
@NullMarked
package dev.javaimports.project.support;

import org.jspecify.annotations.NullMarked;
