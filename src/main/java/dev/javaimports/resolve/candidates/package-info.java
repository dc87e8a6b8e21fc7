/** What could supply a name, what fits, and which would the author mean? */
@NullMarked
package dev.javaimports.resolve.candidates;

import org.jspecify.annotations.NullMarked;
