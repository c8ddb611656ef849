package dev.eciton.types.io;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The files behind URLs. */
final class LocalUrls {
    private LocalUrls() {}

    /** The file that a URL names, or the archive whose entry it names. Null if that is no local file. */
    static @Nullable Path fileOf(URL url) {
        try {
            if (url.getProtocol().equals("jar")) {
                int end = url.getFile().indexOf("!/");
                return end < 0 ? null : fileOf(new URL(url.getFile().substring(0, end)));
            }
            if (!url.getProtocol().equals("file")
                    || !(url.getHost().isEmpty() || url.getHost().equalsIgnoreCase("localhost"))) {
                return null;
            }
            return new File(URLDecoder.decode(url.getFile().replace("+", "%2B"), StandardCharsets.UTF_8))
                    .getAbsoluteFile()
                    .toPath();
        } catch (MalformedURLException | IllegalArgumentException e) {
            return null;
        }
    }

    /** Whether a URL leads into the JDK's own image, which no build changes. */
    static boolean isInstalled(URL url) {
        return url.getProtocol().equals("jrt");
    }
}
