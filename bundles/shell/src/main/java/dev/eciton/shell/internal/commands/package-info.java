/** The commands of the scope {@code eciton}, for any Gogo shell. */
@NullMarked
package dev.eciton.shell.internal.commands;

import org.jspecify.annotations.NullMarked;
