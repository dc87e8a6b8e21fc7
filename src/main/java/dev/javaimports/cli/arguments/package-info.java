/** What the command line asks for. */
@NullMarked
package dev.javaimports.cli.arguments;

import org.jspecify.annotations.NullMarked;
