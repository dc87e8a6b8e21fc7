/** The disposable cache on disk, and the bytes of its entries. */
@NullMarked
package dev.javaimports.cache;

import org.jspecify.annotations.NullMarked;
