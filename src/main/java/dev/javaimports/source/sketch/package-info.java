/** What can be told of a file without parsing it. Its public types are not interface. */
@NullMarked
package dev.javaimports.source.sketch;

import org.jspecify.annotations.NullMarked;
