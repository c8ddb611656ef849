package dev.eciton.daemon.internal.client;

import dev.eciton.daemon.internal.jvm.Linux;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;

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

    /** Puts {@code /dev/null}, which is the daemon's own input, in a descriptor's place. */
    void blank(int number) {
        linux.copyOver(own[0], number);
    }
}
