package dev.eciton.itests.differential;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.eciton.itests.support.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * The files that a generated build starts with. {@code in} and {@code other} have names in common, {@code out} holds
 * what an earlier run might have left, and {@code lib} has archives. No link leads out of the tree.
 */
final class AwkwardTree {
    /** An even second in 2017. The files are minutes older or newer, so that no result hangs on a granularity. */
    static final long TIME = 1_500_000_000_000L;

    private static final List<String> WORDS = List.of(
            "alpha",
            "alpha",
            "beta",
            "@V@",
            "@V@",
            "@NO@",
            "@",
            "${v}",
            "$$",
            "caf\u00e9",
            " ",
            "    ",
            "\t",
            "\t",
            "#",
            "// c",
            "/* c */",
            "\"",
            "\"s\t//\"",
            "'\"'",
            "\\\"",
            "'",
            "\\u00e9",
            "k=v",
            "\n",
            "\n",
            "\n",
            "\n",
            "\r\n",
            "\r\n",
            "\r");
    private static final List<String> ENDINGS = List.of("", "", "\n", "\n", "\n", "\r\n", "\u001a", "\n\u001a\u001a");

    private final Path root;
    private final RandomGenerator random;
    private final List<String> notes = new ArrayList<>();

    /** Makes the tree, with those of the rarer files that a build's text names. */
    AwkwardTree(Path root, RandomGenerator random, String build) throws IOException {
        this.root = root;
        this.random = random;
        for (String name : List.of("in/a.txt", "in/b.txt", "in/sub/a.txt", "other/a.txt", "other/e.txt")) {
            file(name, text());
        }
        addOddNames(build.contains("dist/"));
        addLinks();
        addLeftovers();
        for (Map.Entry<String, byte[]> sample : Samples.namedIn(build).entrySet()) {
            file(sample.getKey(), sample.getValue());
        }
        if (build.contains("via")) {
            link("via", "in");
        }
        for (Path path : Folders.walk(root)) {
            if (Files.isDirectory(path) && !Files.isSymbolicLink(path)) {
                Files.setLastModifiedTime(path, FileTime.fromMillis(TIME));
            }
        }
    }

    /** What this tree has that others may lack. */
    List<String> notes() {
        return notes;
    }

    /** Ant loses a file with a backslash in its name on the way through most tasks, but not through an archive's. */
    private void addOddNames(boolean withBackslash) throws IOException {
        for (String name : List.of(
                "in/sub/deep/d.java",
                "in/.gitignore",
                "in/with space.txt",
                "in/Upper.TXT",
                "other/b.txt/x",
                "other/sub")) {
            if (sometimes(name)) {
                file(name, text());
            }
        }
        if (withBackslash && sometimes("in/back\\slash.txt")) {
            file("in/back\\slash.txt", text());
        }
        if (sometimes("in/empty/")) {
            Files.createDirectory(root.resolve("in/empty"));
        }
        if (sometimes("in/zero.txt")) {
            file("in/zero.txt", "");
        }
        if (sometimes("in/META-INF/MANIFEST.MF")) {
            file("in/META-INF/MANIFEST.MF", "Manifest-Version: 1.0\nIn: tree\nClass-Path: tree.jar\n\nName: t\nX: 1\n");
        }
        if (sometimes("in/WEB-INF/web.xml, in/META-INF/application.xml")) {
            file("in/WEB-INF/web.xml", "<web/>");
            file("in/META-INF/application.xml", "<app/>");
        }
        if (sometimes("in/b.txt has the mode 750")) {
            Files.setPosixFilePermissions(root.resolve("in/b.txt"), PosixFilePermissions.fromString("rwxr-x---"));
        }
    }

    private void addLinks() throws IOException {
        for (Map.Entry<String, String> link : List.of(
                Map.entry("in/link.txt", random.nextBoolean() ? "a.txt" : "../other/e.txt"),
                Map.entry("in/linked", random.nextBoolean() ? "sub" : "../other"),
                Map.entry("in/gone.txt", "nowhere"))) {
            if (sometimes(link.getKey() + " -> " + link.getValue())) {
                link(link.getKey(), link.getValue());
            }
        }
        if (sometimes("other/hard.txt is in/b.txt")) {
            Files.createLink(root.resolve("other/hard.txt"), root.resolve("in/b.txt"));
        }
    }

    private void addLeftovers() throws IOException {
        Files.createDirectory(root.resolve("out"));
        for (String name : List.of("out/a.txt", "out/sub/old.txt")) {
            if (sometimes(name)) {
                file(name, text());
            }
        }
        if (sometimes("out/b.txt -> ../kept.txt")) {
            file("kept.txt", "kept");
            link("out/b.txt", "../kept.txt");
        }
    }

    private boolean sometimes(String note) {
        return random.nextInt(5) == 0 && notes.add(note);
    }

    private String text() {
        StringBuilder text = new StringBuilder();
        for (int words = 1 + random.nextInt(10); words > 0; words--) {
            text.append(WORDS.get(random.nextInt(WORDS.size())));
        }
        return text.append(ENDINGS.get(random.nextInt(ENDINGS.size()))).toString();
    }

    private void file(String name, String text) throws IOException {
        file(name, text.getBytes(UTF_8));
    }

    private void file(String name, byte[] content) throws IOException {
        Path file = root.resolve(name);
        Files.createDirectories(file.getParent());
        Files.setLastModifiedTime(
                Files.write(file, content), FileTime.fromMillis(TIME + 60_000L * (random.nextInt(5) - 2)));
    }

    private void link(String name, String target) throws IOException {
        Files.createSymbolicLink(root.resolve(name), Path.of(target));
    }
}
