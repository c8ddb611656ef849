package dev.eciton.deployer.internal.content;

import dev.eciton.deployer.internal.store.Jar;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.osgi.framework.Constants;

/** Questions about what a jar is for, which tell a library's main jar from its dependencies. */
final class JarRoles {
    static final String COMPONENTS = "Service-Component";

    private static final String API = "dev.eciton.api";
    private static final String ANT_CLASSES = "org/apache/tools/ant/";
    private static final String API_CLASSES = "dev/eciton/api/";

    private JarRoles() {}

    static boolean isBundle(Jar jar) {
        return has(jar, Constants.BUNDLE_SYMBOLICNAME);
    }

    /** Whether it is a bundle, and no fragment. */
    static boolean isHost(Jar jar) {
        return isBundle(jar) && !has(jar, Constants.FRAGMENT_HOST);
    }

    static boolean hasComponents(Jar jar) {
        return isHost(jar) && has(jar, COMPONENTS);
    }

    static boolean hasActivator(Jar jar) {
        return isHost(jar) && has(jar, Constants.BUNDLE_ACTIVATOR);
    }

    /** Whether it is a bundle that is written against Eciton's API, and is not one of that API's own. */
    static boolean isForEciton(Jar jar) {
        return isHost(jar)
                && !jar.index().classPackages().contains(API)
                && !jar.index().classPackages().contains("dev.eciton.types")
                && (jar.index().header(Constants.IMPORT_PACKAGE).orElse("").contains(API)
                        || jar.index()
                                .header(Constants.REQUIRE_BUNDLE)
                                .orElse("")
                                .contains(API));
    }

    /** Whether one of its classes names one of Ant's or Eciton's. It reads them all. */
    static boolean holdsTasks(Jar jar) {
        try (ZipFile zip = new ZipFile(jar.copy().toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().endsWith(".class")) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        String bytes = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
                        if (bytes.contains(ANT_CLASSES) || bytes.contains(API_CLASSES)) {
                            return true;
                        }
                    }
                }
            }
        } catch (IOException e) {
            // A damaged jar is refused when it is verified.
        }
        return false;
    }

    private static boolean has(Jar jar, String header) {
        return jar.index().header(header).isPresent();
    }
}
