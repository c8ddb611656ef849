/** Properties, local scopes, references and expansion. */
@NullMarked
package dev.eciton.engine.internal.property;

import org.jspecify.annotations.NullMarked;
