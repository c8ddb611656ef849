package dev.eciton.cache.internal.remote;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a server is shown. It has no text of its own, so that no message can hold it. */
public final class Credentials {
    /** The variable that names the shared cache. */
    public static final String URL = "ECITON_CACHE_URL";

    private static final String TOKEN = "ECITON_CACHE_TOKEN";
    private static final String USER = "ECITON_CACHE_USER";
    private static final String PASSWORD = "ECITON_CACHE_PASSWORD";

    private final String header;
    private final String secret;

    private Credentials(String header, String secret) {
        this.header = header;
        this.secret = secret;
    }

    private static Credentials basic(String user, String password) {
        byte[] both = (user + ":" + password).getBytes(StandardCharsets.UTF_8);
        return new Credentials("Basic " + Base64.getEncoder().encodeToString(both), password);
    }

    private static Credentials bearer(String token) {
        String clean = token.replaceAll("\\p{Cntrl}", "").strip();
        return new Credentials("Bearer " + clean, clean);
    }

    /** Those before the host's name in a URL. */
    static Optional<Credentials> of(URI uri) {
        int at = uri.getRawAuthority().lastIndexOf('@');
        if (at < 0) {
            return Optional.empty();
        }
        String[] parts =
                uri.getRawAuthority().substring(0, at).replace("+", "%2B").split(":", 2);
        return Optional.of(basic(
                URLDecoder.decode(parts[0], StandardCharsets.UTF_8),
                parts.length < 2 ? "" : URLDecoder.decode(parts[1], StandardCharsets.UTF_8)));
    }

    /** Those of the environment, or else of the user's netrc file, where a password with no login is a token. */
    static Optional<Credentials> of(String host, Map<String, String> environment) {
        String token = environment.getOrDefault(TOKEN, "");
        String user = environment.getOrDefault(USER, "");
        if (!token.isBlank() || !user.isEmpty()) {
            return Optional.of(token.isBlank() ? basic(user, environment.getOrDefault(PASSWORD, "")) : bearer(token));
        }
        String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
        File netrc = new File(environment.getOrDefault("NETRC", home + File.separator + ".netrc"));
        try {
            return Netrc.find(new String(Files.readAllBytes(netrc.toPath()), StandardCharsets.UTF_8), host)
                    .map(login ->
                            login.user().isEmpty() ? bearer(login.password()) : basic(login.user(), login.password()));
        } catch (IOException none) {
            return Optional.empty();
        }
    }

    /** The texts that no entry may hold. */
    public static List<String> secrets(Map<String, String> environment, @Nullable Endpoint endpoint) {
        Credentials used = endpoint == null ? null : endpoint.credentials();
        String url = environment.getOrDefault(URL, "");
        return Stream.of(
                        environment.getOrDefault(TOKEN, ""),
                        environment.getOrDefault(PASSWORD, ""),
                        used == null ? "" : used.secret,
                        url.contains("@") ? url : "")
                .filter(secret -> secret.length() >= 4)
                .toList();
    }

    String header() {
        return header;
    }
}
