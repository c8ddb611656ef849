/** The task, and a provider of its service. */
@NullMarked
package example.greeting.internal;

import org.jspecify.annotations.NullMarked;
