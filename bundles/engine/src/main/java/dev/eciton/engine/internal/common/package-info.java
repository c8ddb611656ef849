/** What all parts of the engine share: settings, names and the wording of a plug-in's failure. */
@NullMarked
package dev.eciton.engine.internal.common;

import org.jspecify.annotations.NullMarked;
