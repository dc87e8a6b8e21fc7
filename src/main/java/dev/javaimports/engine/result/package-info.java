/** What a run finds: findings, changes and a verdict. */
@NullMarked
package dev.javaimports.engine.result;

import org.jspecify.annotations.NullMarked;
