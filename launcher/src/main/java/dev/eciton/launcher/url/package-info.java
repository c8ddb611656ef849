/** URL and content handler services, served without taking the JVM's once-only factories. */
@NullMarked
package dev.eciton.launcher.url;

import org.jspecify.annotations.NullMarked;
