package dev.eciton.launcher.url;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/** Opens one of Felix's own URLs that was made again from its text, as an XML parser does with a system id. */
final class BundleUrlHandler extends URLStreamHandler {
    static final String PROTOCOL = "bundle";

    private final BundleContext context;
    private final String framework;

    BundleUrlHandler(BundleContext context) {
        this.context = context;
        this.framework = context.getProperty(Constants.FRAMEWORK_UUID);
    }

    @Override
    protected URLConnection openConnection(URL url) throws IOException {
        if (url.getHost().startsWith(framework)) {
            for (Bundle bundle : context.getBundles()) {
                URL known = bundle.getEntry("/");
                if (known != null && known.getProtocol().equals(PROTOCOL)) {
                    // A URL takes the handler of its context, which here is Felix's.
                    return new URL(known, url.toExternalForm()).openConnection();
                }
            }
        }
        throw new IOException("No running OSGi framework has " + url);
    }

    /** The host names a bundle, and must not be looked up on the network. */
    @Override
    protected @Nullable InetAddress getHostAddress(URL url) {
        return null;
    }
}
