package dev.eciton.itests.differential;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.eciton.itests.support.Folders;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/**
 * What a build left in its folder, as facts by name: each file, link and folder, each entry of an archive and their
 * order, and each property that it reported. Folders have no time.
 */
final class Snapshot {
    /** The file in which a build that succeeds reports its properties. */
    static final String RESULT = "result.properties";

    private final Map<String, String> facts = new TreeMap<>();

    private Snapshot() {}

    static Map<String, String> of(Path folder) throws IOException {
        Snapshot snapshot = new Snapshot();
        for (Path path : Folders.walk(folder)) {
            snapshot.add(folder.relativize(path).toString(), path);
        }
        return snapshot.facts;
    }

    private void add(String name, Path path) throws IOException {
        if (Files.isSymbolicLink(path)) {
            facts.put(name, "link to " + Files.readSymbolicLink(path));
        } else if (Files.isDirectory(path)) {
            facts.put(name, "folder " + mode(path));
        } else if (name.equals(RESULT)) {
            Properties properties = new Properties();
            properties.load(new ByteArrayInputStream(Files.readAllBytes(path)));
            properties.forEach((key, value) -> facts.put("${" + key + "}", quoted((String) value)));
            facts.put(name, "reported");
        } else if (!name.equals("build.xml")) {
            String time = time(Files.getLastModifiedTime(path).toMillis());
            facts.put(name, mode(path) + " " + time + " " + content(name, Files.readAllBytes(path)));
        }
    }

    private String content(String name, byte[] bytes) {
        String text = new String(bytes, ISO_8859_1);
        InputStream in = new ByteArrayInputStream(bytes);
        try {
            if (text.startsWith("PK")) {
                return zip(name, bytes);
            } else if (text.startsWith("\u001f\u008b")) {
                return "gzip of " + content(name, new GZIPInputStream(in).readAllBytes());
            } else if (text.startsWith("BZh")) {
                return "bzip2 of " + content(name, new BZip2CompressorInputStream(in).readAllBytes());
            } else if (text.startsWith("ustar", 257) || (bytes.length >= 1024 && text.matches("\0+"))) {
                return tar(name, in);
            }
        } catch (IOException e) {
            return "damaged: " + e.getMessage();
        }
        return quoted(text);
    }

    private String zip(String archive, byte[] bytes) throws IOException {
        List<String> names = new ArrayList<>();
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                String key = key(archive, new String(entry.getRawName(), ISO_8859_1), names);
                facts.put(
                        key,
                        "%o %s method %d %s"
                                .formatted(
                                        entry.getUnixMode(),
                                        entry.isDirectory() ? "-" : time(entry.getTime()),
                                        entry.getMethod(),
                                        content(key, zip.getInputStream(entry).readAllBytes())));
            }
        }
        return "zip " + names;
    }

    private String tar(String archive, InputStream in) throws IOException {
        List<String> names = new ArrayList<>();
        try (TarArchiveInputStream tar = new TarArchiveInputStream(in)) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                String key = key(archive, entry.getName(), names);
                facts.put(
                        key,
                        "%o %s %s:%s %d:%d type %s%s %s"
                                .formatted(
                                        entry.getMode(),
                                        entry.isDirectory()
                                                ? "-"
                                                : time(entry.getLastModifiedTime()
                                                        .toMillis()),
                                        entry.getUserName(),
                                        entry.getGroupName(),
                                        entry.getLongUserId(),
                                        entry.getLongGroupId(),
                                        quoted(Character.toString(entry.getLinkFlag())),
                                        entry.getLinkName(),
                                        content(key, tar.readAllBytes())));
            }
        }
        return "tar " + names;
    }

    private static String key(String archive, String entry, List<String> earlier) {
        int repeats = Collections.frequency(earlier, entry);
        earlier.add(entry);
        return archive + "!" + entry + (repeats == 0 ? "" : " #" + (repeats + 1));
    }

    private static String mode(Path path) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
    }

    /** The two tools run one after the other, so all times near the present count as one. */
    private static String time(long millis) {
        return Math.abs(millis - System.currentTimeMillis())
                        < Duration.ofDays(1).toMillis()
                ? "now"
                : "T%+d".formatted(millis - AwkwardTree.TIME);
    }

    private static String quoted(String text) {
        return text.chars()
                .mapToObj(c -> switch (c) {
                    case '\n' -> "\\n";
                    case '\r' -> "\\r";
                    case '\t' -> "\\t";
                    case '\\' -> "\\\\";
                    default -> c < ' ' || c > '~' ? "\\x%02x".formatted(c) : Character.toString(c);
                })
                .collect(Collectors.joining("", "<", ">"));
    }
}
