/** What does a name mean here? */
@NullMarked
package dev.javaimports.resolve.scope;

import org.jspecify.annotations.NullMarked;
