/** What can be trusted in a file that does not parse. Its public types are not interface. */
@NullMarked
package dev.javaimports.source.recovery;

import org.jspecify.annotations.NullMarked;
