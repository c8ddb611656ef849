/** Records a build, and writes it up as one HTML page. */
@NullMarked
package dev.eciton.tools.internal.report;

import org.jspecify.annotations.NullMarked;
