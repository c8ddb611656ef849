/** What the JDK calls in this jar. It is no API. */
@NullMarked
package dev.eciton.embed.internal;

import org.jspecify.annotations.NullMarked;
