package dev.eciton.cache.internal;

import dev.eciton.api.Build;
import dev.eciton.api.BuildException;
import dev.eciton.cache.internal.remote.Credentials;
import dev.eciton.cache.internal.remote.Endpoint;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked of the cache, by flags, variables and framework properties.
 *
 * @param maxSize in bytes
 * @param shared the shared cache, if one is to be read
 */
record CacheSettings(
        Path folder, long maxSize, boolean verify, @Nullable Endpoint shared, boolean push) {
    private static final String SIZE = "eciton.cache.size";

    static boolean isOn(Build build, Function<String, @Nullable String> properties) {
        return build.getOption("no-cache").isEmpty()
                && build.getOption("timestamps").isEmpty()
                && build.getCacheDir().isPresent()
                && !"false".equalsIgnoreCase(properties.apply("eciton.cache"));
    }

    static CacheSettings of(Build build, Function<String, @Nullable String> properties) {
        String url = build.getOption("cache-url")
                .or(() -> Optional.ofNullable(build.getEnvironment().get(Credentials.URL)))
                .or(() -> Optional.ofNullable(properties.apply("eciton.cache.url")))
                .orElse("")
                .strip();
        boolean push = build.getOption("cache-push").isPresent();
        if (push && url.isEmpty()) {
            throw new BuildException("--cache-push has no shared cache to write to")
                    .withHint("Name one with --cache-url, " + Credentials.URL + " or the setting eciton.cache.url.");
        }
        return new CacheSettings(
                build.getCacheDir().orElseThrow().resolve("outputs"),
                size(Objects.requireNonNullElse(properties.apply(SIZE), "2G")),
                build.getOption("verify-cache").isPresent(),
                url.isEmpty() ? null : Endpoint.of(url, build.getEnvironment()),
                push);
    }

    static long size(String text) {
        Matcher size = Pattern.compile("(?i)([0-9]{1,9}) ?([KMG]?)B?").matcher(text.strip());
        if (!size.matches()) {
            throw new BuildException("The setting " + SIZE + " is \"" + text + "\", which is no size")
                    .withHint("Give a number of bytes, or one that ends in K, M or G.");
        }
        String unit = size.group(2).toUpperCase(Locale.ROOT);
        return Long.parseLong(size.group(1)) << (unit.isEmpty() ? 0 : 10 * ("KMG".indexOf(unit) + 1));
    }
}
