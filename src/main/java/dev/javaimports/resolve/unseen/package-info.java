/** What do other files import, and could code out of view explain a name? */
@NullMarked
package dev.javaimports.resolve.unseen;

import org.jspecify.annotations.NullMarked;
