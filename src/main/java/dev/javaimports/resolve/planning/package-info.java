/** From choices to a file's plan and its messages, with the imports that go. */
@NullMarked
package dev.javaimports.resolve.planning;

import org.jspecify.annotations.NullMarked;
