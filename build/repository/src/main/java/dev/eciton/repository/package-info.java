/** Writes the distribution's Maven repository, with a BOM, Karaf's features and an OSGi index. */
@NullMarked
package dev.eciton.repository;

import org.jspecify.annotations.NullMarked;
