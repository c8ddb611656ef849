/** The tasks that write zip files: zip, jar, war and ear. */
@NullMarked
package dev.eciton.tasks.archives.internal.zip;

import org.jspecify.annotations.NullMarked;
