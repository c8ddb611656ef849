package dev.eciton.types.resources;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.annotation.versioning.ConsumerType;

/** A resource that can be added to. */
@ConsumerType
public interface AppendableResource {
    /** Opens a stream that writes after the present content. The caller closes it. */
    OutputStream getAppendOutputStream() throws IOException;
}
