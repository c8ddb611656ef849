package dev.eciton.types.resources;

import java.io.File;
import org.osgi.annotation.versioning.ConsumerType;

/** A resource that is a file or a folder. */
@ConsumerType
public interface FileProvider {
    File getFile();
}
