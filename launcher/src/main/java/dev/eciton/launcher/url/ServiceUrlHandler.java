package dev.eciton.launcher.url;

import java.io.IOException;
import java.net.InetAddress;
import java.net.MalformedURLException;
import java.net.Proxy;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import org.jspecify.annotations.Nullable;
import org.osgi.service.url.URLConstants;
import org.osgi.service.url.URLStreamHandlerService;
import org.osgi.service.url.URLStreamHandlerSetter;

/** A protocol's handler, which asks whichever service has the protocol at the time of each call. */
final class ServiceUrlHandler extends URLStreamHandler implements URLStreamHandlerSetter {
    private final HandlerServices services;
    private final String protocol;

    ServiceUrlHandler(HandlerServices services, String protocol) {
        this.services = services;
        this.protocol = protocol;
    }

    private @Nullable URLStreamHandlerService service() {
        return services.service(URLStreamHandlerService.class, URLConstants.URL_HANDLER_PROTOCOL, protocol);
    }

    private String absence() {
        return "No bundle serves the URL protocol " + protocol + " any more";
    }

    @Override
    protected URLConnection openConnection(URL url) throws IOException {
        URLStreamHandlerService service = service();
        if (service == null) {
            throw new MalformedURLException(absence());
        }
        return service.openConnection(url);
    }

    /** The service's interface knows no proxies. */
    @Override
    protected URLConnection openConnection(URL url, Proxy proxy) throws IOException {
        return proxy.type() == Proxy.Type.DIRECT ? openConnection(url) : super.openConnection(url, proxy);
    }

    @Override
    protected void parseURL(URL url, String spec, int start, int limit) {
        URLStreamHandlerService service = service();
        if (service == null) {
            throw new IllegalStateException(absence());
        }
        service.parseURL(this, url, spec, start, limit);
    }

    @Override
    protected String toExternalForm(URL url) {
        URLStreamHandlerService service = service();
        return service == null ? super.toExternalForm(url) : service.toExternalForm(url);
    }

    @Override
    protected boolean equals(URL first, URL second) {
        URLStreamHandlerService service = service();
        return service == null ? super.equals(first, second) : service.equals(first, second);
    }

    @Override
    protected int hashCode(URL url) {
        URLStreamHandlerService service = service();
        return service == null ? super.hashCode(url) : service.hashCode(url);
    }

    @Override
    protected boolean sameFile(URL first, URL second) {
        URLStreamHandlerService service = service();
        return service == null ? super.sameFile(first, second) : service.sameFile(first, second);
    }

    @Override
    protected int getDefaultPort() {
        URLStreamHandlerService service = service();
        return service == null ? -1 : service.getDefaultPort();
    }

    @Override
    protected @Nullable InetAddress getHostAddress(URL url) {
        return null; // only asked once the service has left
    }

    @Override
    @SuppressWarnings("deprecation") // the interface has it
    public void setURL(URL url, String scheme, String host, int port, String file, String ref) {
        super.setURL(url, scheme, host, port, file, ref);
    }

    @Override
    public void setURL(
            URL url,
            String scheme,
            String host,
            int port,
            String authority,
            String userInfo,
            String path,
            String query,
            String ref) {
        super.setURL(url, scheme, host, port, authority, userInfo, path, query, ref);
    }
}
