/** What runs beside the tests, on their class path. It is written in Java 8, depends on nothing but the JDK and their
 * JUnit, and uses no lambda, which a fresh JVM is slow to link. */
@NullMarked
package dev.eciton.tasks.test.runner;

import org.jspecify.annotations.NullMarked;
