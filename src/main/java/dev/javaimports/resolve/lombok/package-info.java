/** What does Lombok add to a class? */
@NullMarked
package dev.javaimports.resolve.lombok;

import org.jspecify.annotations.NullMarked;
