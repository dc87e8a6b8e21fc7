/** The table of options, and the layers in which users and builds set them. */
@NullMarked
package dev.javaimports.options;

import org.jspecify.annotations.NullMarked;
