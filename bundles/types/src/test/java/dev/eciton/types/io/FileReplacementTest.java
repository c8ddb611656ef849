package dev.eciton.types.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.eciton.types.DirectoryScanner;
import dev.eciton.types.internal.staging.TemporaryFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileReplacementTest {
    private static final byte[] NEW = "new".getBytes(UTF_8);

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeOldContent() throws IOException {
        file = Files.writeString(folder.resolve("file"), "old");
    }

    @Test
    void theOldContentStaysUntilTheCommitAndNoScanSeesTheNew() throws IOException {
        try (FileReplacement replacement = FileReplacement.open(null, file, false)) {
            replacement.stream().write(NEW);
            replacement.setLastModified(1_000_000);
            assertThat(file).hasContent("old");
            assertThat(scan()).containsExactly("file");
            replacement.commit();
        }

        assertThat(file).hasContent("new");
        assertThat(file.toFile().lastModified()).isEqualTo(1_000_000);
        assertThat(folder.toFile().list()).containsExactly("file");
    }

    @Test
    void aFailureLeavesTheOldFileAndNothingElse() {
        assertThatThrownBy(() -> FileReplacement.write(null, file, out -> {
                    out.write(NEW);
                    throw new IOException("disk full");
                }))
                .hasMessage("disk full");

        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("file");
    }

    @Test
    void anAppendWithoutACommitIsCutBack() throws IOException {
        try (FileReplacement first = FileReplacement.append(null, file, false)) {
            first.stream().write(NEW);
            first.commit();
        }
        try (FileReplacement second = FileReplacement.append(null, file, false)) {
            second.stream().write(NEW);
        }

        assertThat(file).hasContent("oldnew");
    }

    @Test
    void anAppendWithoutACommitLeavesWhatOthersHaveAdded() throws IOException {
        Path log = folder.resolve("new/log");
        try (FileReplacement failing = FileReplacement.append(null, log, false);
                FileReplacement other = FileReplacement.append(null, log, false)) {
            failing.stream().write('a');
            other.stream().write('b');
            other.commit();
        }
        assertThat(log).content().contains("b");
    }

    @Test
    void appendsThatStartOnAMissingFileAllCount() throws IOException {
        Path log = folder.resolve("log");
        try (FileReplacement first = FileReplacement.append(null, log, false);
                FileReplacement second = FileReplacement.append(null, log, false)) {
            first.stream().write('a');
            second.stream().write('b');
            second.commit();
            first.commit();
        }
        assertThat(log).hasContent("ab");
    }

    @Test
    void aRewriteCutsLinksOfBothKinds() throws IOException {
        for (Path name : List.of(
                Files.createLink(folder.resolve("hard"), file),
                Files.createSymbolicLink(folder.resolve("soft"), file))) {
            try (FileReplacement replacement = FileReplacement.rewrite(null, name)) {
                replacement.stream().write(NEW);
                replacement.commit();
            }
            assertThat(name).hasContent("new");
            assertThat(file).hasContent("old");
        }
    }

    @Test
    void permissionsAreKeptAndNeverWiderWhileWriting() throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r-xr-----"));
        try (FileReplacement replacement = FileReplacement.rewrite(null, file)) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(replacement.path())))
                    .endsWith("r-----");
            replacement.stream().write(NEW);
            replacement.commit();
        }

        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("r-xr-----");
        assertThat(file).hasContent("new");
    }

    @Test
    void linksAreWrittenThroughEvenIfTheyLeadNowhere() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("file"));
        Path broken = Files.createSymbolicLink(folder.resolve("broken"), Path.of("sub/made"));

        FileReplacement.write(null, link, NEW);
        FileReplacement.write(null, broken, NEW);

        assertThat(List.of(link, broken)).allMatch(Files::isSymbolicLink);
        assertThat(file).hasContent("new");
        assertThat(folder.resolve("sub/made")).hasContent("new");
    }

    @Test
    void aFolderAndALoopOfLinksAreRefused() throws IOException {
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));

        assertThatThrownBy(() -> FileReplacement.write(null, folder, NEW)).hasMessageContaining("Is a directory");
        assertThatThrownBy(() -> FileReplacement.write(null, loop, NEW)).hasMessageContaining("Too many levels");
    }

    @Test
    void aPipeIsWrittenAndNotReplaced() throws Exception {
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        java.util.concurrent.FutureTask<byte[]> read =
                new java.util.concurrent.FutureTask<>(() -> Files.readAllBytes(pipe));
        Thread reader = new Thread(read);
        reader.setDaemon(true);
        reader.start();

        FileReplacement.write(null, pipe, NEW);

        assertThat(read.get(30, TimeUnit.SECONDS)).isEqualTo(NEW);
        assertThat(Files.isRegularFile(pipe)).isFalse();
    }

    @Test
    void aScanRemovesWhatAnEndedProcessLeftAndKeepsWhatARunningOneWrites() throws Exception {
        Process ended = new ProcessBuilder("true").start();
        ended.waitFor();
        String running = TemporaryFiles.newName();
        Files.createFile(folder.resolve(running));
        Path tree = folder.resolve(
                TemporaryFiles.newName().replace("-" + ProcessHandle.current().pid() + "-", "-" + ended.pid() + "-"));
        Files.createSymbolicLink(Files.createDirectory(tree).resolve("link"), folder);
        Files.createFile(
                folder.resolve(running.replace("-" + ProcessHandle.current().pid() + "-", "-" + ended.pid() + "-")));

        assertThat(scan()).containsExactly("file");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("file", running);
    }

    private String[] scan() {
        DirectoryScanner scanner = new DirectoryScanner();
        scanner.setBasedir(folder.toFile());
        scanner.scan();
        return scanner.getIncludedFiles();
    }
}
