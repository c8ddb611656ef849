package dev.eciton.deployer.internal.content;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;

/** Holds a signed jar to its signature. Whether the signer deserves trust is not asked. */
public final class Signatures {
    private static final Pattern SIGNATURE =
            Pattern.compile("(?i)META-INF/(MANIFEST\\.MF|INDEX\\.LIST|SIG-[^/]*|[^/]*\\.(SF|RSA|DSA|EC))");

    private Signatures() {}

    /** How a jar differs from what was signed, in words that follow its name. An unsigned one does not. */
    public static Optional<String> alteration(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile(), true)) {
            List<JarEntry> entries = Collections.list(file.entries());
            if (entries.stream().noneMatch(entry -> isSignatureFile(entry.getName()))) {
                return Optional.empty();
            }
            return difference(file, entries).map(what -> "was altered after it was signed (" + what + ")");
        }
    }

    private static Optional<String> difference(JarFile file, List<JarEntry> entries) throws IOException {
        List<String> unsigned = new ArrayList<>();
        boolean signed = false;
        for (JarEntry entry : entries) {
            try (InputStream in = file.getInputStream(entry)) {
                in.transferTo(OutputStream.nullOutputStream());
            } catch (SecurityException e) {
                return Optional.of(String.valueOf(e.getMessage()));
            }
            signed |= entry.getCodeSigners() != null;
            if (entry.getCodeSigners() == null && !entry.isDirectory() && !isPartOfSignature(entry.getName())) {
                unsigned.add(entry.getName());
            }
        }
        // The JDK takes a jar for unsigned if its algorithms are too weak to prove anything.
        if (!signed) {
            return Optional.empty();
        }
        return unsigned.stream().findFirst().map(name -> name + " was added").or(() -> removal(file));
    }

    private static Optional<String> removal(JarFile file) {
        try {
            return file.getManifest().getEntries().entrySet().stream()
                    .filter(section -> file.getEntry(section.getKey()) == null
                            && !section.getKey().endsWith("/")
                            && section.getValue().keySet().stream()
                                    .anyMatch(name -> name.toString().endsWith("-Digest")))
                    .findFirst()
                    .map(section -> section.getKey() + " was removed");
        } catch (IOException e) {
            return Optional.of("its manifest cannot be read");
        }
    }

    private static boolean isSignatureFile(String name) {
        return name.regionMatches(true, name.length() - 3, ".SF", 0, 3) && isPartOfSignature(name);
    }

    static boolean isPartOfSignature(String name) {
        return SIGNATURE.matcher(name).matches();
    }
}
