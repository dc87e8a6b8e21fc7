/** The closing lines of a migration. */
@NullMarked
package dev.javaimports.report.migration;

import org.jspecify.annotations.NullMarked;
