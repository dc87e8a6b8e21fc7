/** The sources as a run found them, read on demand. */
@NullMarked
package dev.javaimports.engine.snapshot;

import org.jspecify.annotations.NullMarked;
