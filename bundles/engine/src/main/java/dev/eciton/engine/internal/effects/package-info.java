/** The record of what each task read and wrote. */
@NullMarked
package dev.eciton.engine.internal.effects;

import org.jspecify.annotations.NullMarked;
