/** The formats of Ant's test reports, as other programs read them. */
@NullMarked
package dev.eciton.tasks.test.internal.format;

import org.jspecify.annotations.NullMarked;
