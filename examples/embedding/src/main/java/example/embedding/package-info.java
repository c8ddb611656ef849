/** A program with Eciton inside. */
@NullMarked
package example.embedding;

import org.jspecify.annotations.NullMarked;
