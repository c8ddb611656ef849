/** The filters of a filter chain. Each is a description: all state of one run lives in the reader that it makes. */
@NullMarked
package dev.eciton.tasks.text.internal.filters;

import org.jspecify.annotations.NullMarked;
