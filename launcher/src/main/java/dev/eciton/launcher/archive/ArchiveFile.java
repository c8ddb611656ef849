package dev.eciton.launcher.archive;

import dev.eciton.launcher.host.Folders;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.TimeUnit;

/** An archive on disk. It counts only with a stamp that is written after it, and that says what it was made from. */
final class ArchiveFile {
    private static final long MAKING_SECONDS = 120;

    private final File archive;
    private final File stamp;
    private final String source;

    ArchiveFile(File archive, String source) {
        this.archive = archive;
        this.stamp = new File(archive + ".stamp");
        this.source = source;
    }

    String name() {
        return archive.getName();
    }

    boolean isFresh() {
        return Folders.read(stamp).equals(description()) && archive.lastModified() <= stamp.lastModified();
    }

    private String description() {
        return source + " " + archive.length() + " " + archive.lastModified();
    }

    /**
     * Runs a process that writes a file of this name in its working folder, and takes that file. A JDK that makes none
     * gets the stamp all the same, so that it is not asked at every start.
     */
    void make(ProcessBuilder builder) throws IOException, InterruptedException {
        Process process = builder.start();
        try {
            boolean ended = process.waitFor(MAKING_SECONDS, TimeUnit.SECONDS);
            if (ended && process.exitValue() > 128 && process.exitValue() != 134) {
                throw new InterruptedException("A signal other than a crash's ended it");
            }
            Folders.delete(stamp);
            Folders.delete(archive);
            File made = new File(builder.directory(), name());
            if (ended && process.exitValue() == 0 && made.isFile()) {
                try (FileChannel content = FileChannel.open(made.toPath())) {
                    content.force(true);
                }
                Files.move(made.toPath(), archive.toPath(), StandardCopyOption.ATOMIC_MOVE);
            }
            Files.writeString(stamp.toPath(), description());
        } finally {
            process.destroyForcibly().onExit().join();
        }
    }
}
