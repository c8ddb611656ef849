package dev.eciton.deployer.internal.content;

import dev.eciton.deployer.internal.store.Jar;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.osgi.framework.Constants;

/** Reads a bundle's {@code Bundle-ClassPath}, which names jars and folders inside it. */
final class BundleClassPath {
    static final String ROOT = ".";

    private static final String ANTLIB = "antlib.xml";

    private BundleClassPath() {}

    /** The entries, with no slash at either end. */
    static List<String> of(Jar jar) {
        List<String> entries = new ArrayList<>();
        for (Clause clause : Clause.of(jar, Constants.BUNDLE_CLASSPATH)) {
            String entry = clause.name().replaceAll("^\\.?/+|/+$", "");
            entries.add(entry.isEmpty() ? ROOT : entry);
        }
        return entries.isEmpty() ? List.of(ROOT) : entries;
    }

    static boolean isNested(Jar jar) {
        return !of(jar).equals(List.of(ROOT));
    }

    /** The names by which the bundle's class loader finds its {@code antlib.xml} files. */
    static List<String> antlibs(Jar jar) {
        if (!isNested(jar)) {
            return jar.index().antlibs();
        }
        List<String> names = new ArrayList<>(jar.index().antlibs());
        for (String entry : of(jar)) {
            names.replaceAll(name -> name.startsWith(entry + "/") ? name.substring(entry.length() + 1) : name);
        }
        try (ZipFile zip = new ZipFile(jar.copy().toFile())) {
            for (String entry : of(jar)) {
                ZipEntry nested = zip.getEntry(entry);
                if (nested != null && !nested.isDirectory()) {
                    addAntlibs(zip.getInputStream(nested), names);
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            // The framework, too, passes over an entry that it cannot read.
        }
        return names;
    }

    private static void addAntlibs(InputStream jar, List<String> names) throws IOException {
        try (ZipInputStream in = new ZipInputStream(jar)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                if (("/" + entry.getName()).endsWith("/" + ANTLIB)) {
                    names.add(entry.getName());
                }
            }
        }
    }
}
