package dev.eciton.deployer.internal.rewrite;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Rewrites Ant's classes when the bridge is built, so that no start pays for it. In Ant they share a loader with
 * {@code -lib}. In the bridge they serve all builds, so wherever they use their own loader they must ask for the build's.
 */
public final class AntPatcher {
    private AntPatcher() {}

    /**
     * Writes the classes that change. The arguments are the folder to write to, the class that the rewritten calls go
     * to, and for each jar to rewrite a class of it that the context class loader sees.
     */
    public static void main(String[] arguments) throws IOException, URISyntaxException {
        Path folder = Path.of(arguments[0]);
        String host = arguments[1].replace('.', '/');
        Rewriter rewriter =
                new Rewriter(List.of(call -> Rules.ownLoader(call, host), call -> Rules.systemLoader(call, host)));
        for (String className : List.of(arguments).subList(2, arguments.length)) {
            URL classFile =
                    Thread.currentThread().getContextClassLoader().getResource(className.replace('.', '/') + ".class");
            JarURLConnection jar = (JarURLConnection)
                    Objects.requireNonNull(classFile, className).openConnection();
            patch(Path.of(jar.getJarFileURL().toURI()), rewriter, folder);
        }
    }

    private static void patch(Path jar, Rewriter rewriter, Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().endsWith(".class")) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        byte[] rewritten = rewriter.rewrite(in.readAllBytes());
                        if (rewritten != null) {
                            Path file = folder.resolve(entry.getName());
                            Files.createDirectories(file.resolveSibling(""));
                            Files.write(file, rewritten);
                        }
                    }
                }
            }
        }
    }
}
