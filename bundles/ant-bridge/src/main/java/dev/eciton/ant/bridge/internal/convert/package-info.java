/** Shows the elements, failures and data types of Eciton to Ant's classes, and those of Ant to Eciton's. */
@NullMarked
package dev.eciton.ant.bridge.internal.convert;

import org.jspecify.annotations.NullMarked;
