package dev.eciton.itests.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;

/** Eciton as a user installs it: unpacked from an archive, outside the checkout. */
public record Installation(Path home) {
    /** Unpacks the {@code tar.gz} into a folder, which is made if need be. */
    public static Installation fromTar(Path folder) throws IOException, InterruptedException {
        Process process = new ProcessBuilder("tar", "-xzf", archive(".tar.gz").toString())
                .directory(Files.createDirectories(folder).toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return foundIn(folder);
    }

    /** Unpacks the {@code zip} into a folder, which is made if need be. */
    public static Installation fromZip(Path folder) throws IOException {
        Files.createDirectories(folder);
        try (java.nio.file.FileSystem zip =
                FileSystems.newFileSystem(archive(".zip"), Map.of("enablePosixFileAttributes", true))) {
            for (Path entry : Folders.walk(zip.getPath("/"))) {
                Path file = folder.resolve(entry.toString().substring(1));
                if (Files.isDirectory(entry)) {
                    Files.createDirectories(file);
                } else {
                    Files.setPosixFilePermissions(Files.copy(entry, file), Files.getPosixFilePermissions(entry));
                }
            }
        }
        return foundIn(folder);
    }

    /** A copy of the built distribution, for a test that changes it. It needs no archive. */
    public static Installation copiedTo(Path home) throws IOException {
        return new Installation(Folders.copy(Locations.distribution(), home));
    }

    /** The homes of the installed JDKs that can run Eciton, one for each version. The tests' own is among them. */
    public static Collection<Path> jdks() throws IOException {
        Path own = Path.of(System.getProperty("java.home"));
        Map<Integer, Path> byVersion = new TreeMap<>(Map.of(Runtime.version().feature(), own));
        try (DirectoryStream<Path> neighbours = Files.newDirectoryStream(own.getParent())) {
            for (Path home : neighbours) {
                if (Files.isExecutable(home.resolve("bin/javac")) && Files.exists(home.resolve("release"))) {
                    String version = Files.readString(home.resolve("release"))
                            .replaceFirst("(?s).*\\bJAVA_VERSION=\"([0-9]+).*", "$1");
                    if (version.matches("[0-9]+") && Integer.parseInt(version) >= 17) {
                        byVersion.putIfAbsent(Integer.parseInt(version), home);
                    }
                }
            }
        }
        return byVersion.values();
    }

    public Path script() {
        return home.resolve("bin/eciton");
    }

    /** Runs this installation in a working folder. */
    public Eciton in(Path folder) {
        return Eciton.in(folder).script(script());
    }

    private static Installation foundIn(Path folder) throws IOException {
        return new Installation(first(folder, "eciton-*"));
    }

    private static Path archive(String suffix) throws IOException {
        return first(Locations.root().resolve("launcher/target"), "eciton-*" + suffix);
    }

    private static Path first(Path folder, String glob) throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
            Iterator<Path> found = files.iterator();
            if (!found.hasNext()) {
                throw new IllegalStateException(folder + " has no " + glob + "; run `mvn verify` in the top folder");
            }
            return found.next();
        }
    }
}
