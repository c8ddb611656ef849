package dev.eciton.tasks.process;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Ways for the output and the errors to write to one stream, which closing them leaves open. */
final class SharedOutput {
    private SharedOutput() {}

    /** Passes on whole lines, so that neither cuts into a line of the other. */
    static final class Lines extends LineStream {
        private final byte[] lineEnd = System.lineSeparator().getBytes(StandardCharsets.US_ASCII);
        private final OutputStream shared;

        Lines(OutputStream shared) {
            this.shared = shared;
        }

        @Override
        void line(ByteArrayOutputStream line) throws IOException {
            line.writeBytes(lineEnd);
            line.writeTo(shared);
        }
    }

    /** Passes on bytes as they come. */
    static final class Bytes extends OutputStream {
        private final OutputStream shared;

        Bytes(OutputStream shared) {
            this.shared = shared;
        }

        @Override
        public void write(int b) throws IOException {
            shared.write(b);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            shared.write(bytes, offset, length);
        }
    }
}
