package dev.eciton.types.resources;

import java.net.URL;
import org.osgi.annotation.versioning.ConsumerType;

/** A resource that has a URL. */
@ConsumerType
public interface URLProvider {
    URL getURL();
}
