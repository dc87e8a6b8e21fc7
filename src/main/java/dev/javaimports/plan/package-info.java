/** What to change in one file, as data. */
@NullMarked
package dev.javaimports.plan;

import org.jspecify.annotations.NullMarked;
