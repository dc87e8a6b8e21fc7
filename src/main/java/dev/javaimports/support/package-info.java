/** Small tools that know nothing of Java sources: threads, lazy values and text for messages. */
@NullMarked
package dev.javaimports.support;

import org.jspecify.annotations.NullMarked;
