package dev.eciton.cache.internal.remote;

import dev.eciton.api.BuildException;
import dev.eciton.types.net.UrlRequest;
import dev.eciton.types.state.Digest;
import java.net.InetSocketAddress;
import java.net.MalformedURLException;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a shared cache is, and how to get there. Its text shows no credentials. Immutable. */
public final class Endpoint {
    private final String base;
    private final @Nullable Credentials credentials;
    private final @Nullable Proxy proxy;
    private final @Nullable Credentials proxyCredentials;

    private Endpoint(URI uri, Map<String, String> environment) {
        String authority = uri.getRawAuthority().substring(uri.getRawAuthority().lastIndexOf('@') + 1);
        this.base = uri.getScheme().toLowerCase(Locale.ROOT) + "://" + authority
                + uri.getRawPath().replaceAll("/+$", "");
        this.credentials = Credentials.of(uri)
                .or(() -> Credentials.of(hostOf(uri), environment))
                .orElse(null);
        Optional<URI> through = proxyFor(uri, environment);
        this.proxy = through.map(each -> new Proxy(
                        Proxy.Type.HTTP,
                        InetSocketAddress.createUnresolved(hostOf(each), each.getPort() < 0 ? 80 : each.getPort())))
                .orElse(null);
        // Over HTTPS the header would pass through the proxy's tunnel to the server.
        this.proxyCredentials = through.filter(each -> base.startsWith("http:"))
                .flatMap(Credentials::of)
                .orElse(null);
    }

    /**
     * Reads a cache's URL.
     *
     * @throws BuildException if it is no HTTP or HTTPS URL; the message does not repeat it, since it may hold a password
     */
    public static Endpoint of(String url, Map<String, String> environment) {
        return new Endpoint(
                parse(url)
                        .filter(uri -> uri.getRawQuery() == null)
                        .orElseThrow(() -> new BuildException("The shared cache's URL is no HTTP or HTTPS address")
                                .withHint("Give --cache-url one like https://cache.example.com/team, with no query.")),
                environment);
    }

    private static Optional<URI> parse(String url) {
        try {
            return Optional.of(new URI(url))
                    .filter(uri -> String.valueOf(uri.getScheme()).matches("(?i)https?")
                            && uri.getRawAuthority() != null
                            && !hostOf(uri).isEmpty());
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    /** {@link URI#getHost} has none for a name with an underscore, as containers often have. */
    private static String hostOf(URI uri) {
        return uri.getRawAuthority()
                .replaceFirst(".*@", "")
                .replaceFirst(":[0-9]*$", "")
                .toLowerCase(Locale.ROOT);
    }

    /** The proxy that the usual variables name. Without one, the JVM's settings hold. */
    private static Optional<URI> proxyFor(URI uri, Map<String, String> environment) {
        String host = hostOf(uri);
        for (String word : variable("no_proxy", environment).orElse("").split("[,\\s]+")) {
            String domain = word.toLowerCase(Locale.ROOT).replaceFirst("^\\*?\\.", "");
            if (word.equals("*")
                    || host.equals(domain)
                    || host.endsWith("." + domain)
                    || domain.equals(host + ":" + uri.getPort())) {
                return Optional.empty();
            }
        }
        return variable(uri.getScheme().toLowerCase(Locale.ROOT) + "_proxy", environment)
                .flatMap(value -> parse(value.contains("://") ? value : "http://" + value));
    }

    private static Optional<String> variable(String name, Map<String, String> environment) {
        return Optional.ofNullable(environment.getOrDefault(name, environment.get(name.toUpperCase(Locale.ROOT))))
                .filter(value -> !value.isBlank());
    }

    URL url(String area, Digest key) throws MalformedURLException {
        return new URL(base + "/" + area + "/" + key);
    }

    /** A request that carries the credentials, which do not follow a redirect. */
    UrlRequest request() {
        UrlRequest request =
                new UrlRequest(null).authorization(credentials == null ? null : credentials.header(), false);
        if (proxy != null) {
            request.proxy(proxy);
        }
        if (proxyCredentials != null) {
            request.header("Proxy-Authorization", proxyCredentials.header());
        }
        return request;
    }

    @Nullable
    Credentials credentials() {
        return credentials;
    }

    @Override
    public String toString() {
        return base;
    }
}
