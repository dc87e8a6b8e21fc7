/** The options that files hold, and the rules about names that options set. */
@NullMarked
package dev.javaimports.project.options;

import org.jspecify.annotations.NullMarked;
