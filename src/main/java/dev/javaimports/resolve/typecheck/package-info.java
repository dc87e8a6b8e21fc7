/** Which choices compile? */
@NullMarked
package dev.javaimports.resolve.typecheck;

import org.jspecify.annotations.NullMarked;
