package dev.eciton.daemon.internal.client;

import dev.eciton.daemon.internal.jvm.Linux;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;

/** Descriptors 0, 1 and 2, and streams on them. These are made once, since a descriptor remembers each. */
final class StandardStreams {
    private final Linux linux;
    private final int[] own = new int[3];
    private final DirectInput in;
    private final OutputStream out = new FileOutputStream(FileDescriptor.out);
    private final OutputStream err = new FileOutputStream(FileDescriptor.err);

    StandardStreams(Linux linux) {
        this.linux = linux;
        in = new DirectInput(linux);
        for (int number = 0; number < own.length; number++) {
            own[number] = linux.copy(number, own.length);
        }
    }

    Linux linux() {
        return linux;
    }

    DirectInput in() {
        return in;
    }

    OutputStream output(int number) {
        return number == 1 ? out : err;
    }

    /** Puts the daemon's own stream back. */
    void restore(int number) {
        linux.copyOver(own[number], number);
    }

    /** Makes a new, empty file of that name the daemon's own stream. */
    void renew(int number, File file) throws IOException {
        Files.deleteIfExists(file.toPath());
        int opened = linux.openNonBlocking(Files.createFile(file.toPath()).toString(), Linux.WRITE_ONLY | Linux.APPEND);
        linux.copyOver(opened, own[number]);
        linux.close(opened);
        restore(number);
    }

    /** Puts {@code /dev/null}, which is the daemon's own input, in a descriptor's place. */
    void blank(int number) {
        linux.copyOver(own[0], number);
    }
}
