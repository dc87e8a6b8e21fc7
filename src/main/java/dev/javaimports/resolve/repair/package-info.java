/** Where has the target of a stale import moved? */
@NullMarked
package dev.javaimports.resolve.repair;

import org.jspecify.annotations.NullMarked;
