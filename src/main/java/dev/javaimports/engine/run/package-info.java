/** The way into the engine, and its stages: read, resolve, edit, and write last. */
@NullMarked
package dev.javaimports.engine.run;

import org.jspecify.annotations.NullMarked;
