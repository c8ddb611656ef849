package dev.eciton.types.io;

import dev.eciton.api.Project;
import dev.eciton.api.PropertyFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The encodings in which a text is read and written again. If they are the same, a byte that the encoding does not
 * know is carried through as an unpaired surrogate, and comes out as it went in. Immutable.
 */
public final class TextCodec {
    private static final char FIRST_RAW_BYTE = 0xDC00;
    private static final int BUFFER = 4096;

    private final Charset input;
    private final Charset output;
    private final @Nullable Consumer<String> loss;
    private final @Nullable PassThrough passThrough;

    public TextCodec(Charset input, Charset output) {
        this(input, output, null, null);
    }

    private TextCodec(
            Charset input, Charset output, @Nullable Consumer<String> loss, @Nullable PassThrough passThrough) {
        this.input = input;
        this.output = output;
        this.loss = loss;
        this.passThrough = passThrough;
    }

    /** The codec for two attributes. The input defaults to the platform's encoding, and the output to the input's. */
    public static TextCodec of(@Nullable String encoding, @Nullable String outputEncoding) {
        return new TextCodec(
                FileUtils.charset(encoding), FileUtils.charset(outputEncoding == null ? encoding : outputEncoding));
    }

    /**
     * This codec for one text that a build writes; read the text's inputs through the result too. It warns of a
     * character that the output encoding lacks. In ISO-8859-1, it gives {@linkplain PropertyFiles#utf8Values values of
     * UTF-8 property files} those files' bytes; its writer may then hold all text until it is closed.
     *
     * @param destination what the warning calls the text
     */
    public TextCodec writing(Object destination, Project project) {
        Map<String, String> values =
                output.equals(StandardCharsets.ISO_8859_1) ? PropertyFiles.utf8Values(project.getBuild()) : Map.of();
        return new TextCodec(
                input,
                output,
                lost -> project.log(
                        String.format(
                                Locale.ROOT,
                                "%s: %s has no \"%s\" (U+%04X), which is lost. Choose an encoding such as UTF-8.",
                                destination,
                                output,
                                lost,
                                lost.codePointAt(0)),
                        Project.MSG_WARN),
                values.isEmpty() ? null : new PassThrough(values));
    }

    /** Notes a part of the text that the build file spells out, and that therefore comes from no property file. */
    public TextCodec withLiteral(String text) {
        if (passThrough != null) {
            passThrough.noteInput(text);
        }
        return this;
    }

    /** The bytes that {@link #writer} gives for a text. */
    public byte[] encode(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(text.length());
        try (Writer out = writer(bytes)) {
            out.write(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public Reader reader(InputStream in) {
        Reader reader = input.equals(output) ? new Decoding(in, input.newDecoder()) : new InputStreamReader(in, input);
        return passThrough == null ? reader : passThrough.input(reader);
    }

    /** A buffered writer. Closing it ends the text and closes the stream. */
    public Writer writer(OutputStream out) {
        Writer writer = new Encoding(out, output.newEncoder(), input.equals(output), loss);
        return passThrough == null ? writer : passThrough.output(writer);
    }

    private static final class Decoding extends Reader {
        private final InputStream in;
        private final CharsetDecoder decoder;
        private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
        // Each byte gives at most one character, so there is always room for those of a full buffer.
        private final CharBuffer chars = CharBuffer.allocate(BUFFER * 2).flip();
        private boolean ended;

        Decoding(InputStream in, CharsetDecoder decoder) {
            this.in = in;
            this.decoder = decoder;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            while (!chars.hasRemaining()) {
                if (ended) {
                    return -1;
                }
                fill();
            }
            int count = Math.min(length, chars.remaining());
            chars.get(buffer, offset, count);
            return count;
        }

        private void fill() throws IOException {
            Bulk.checkInterrupted();
            bytes.compact();
            int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
            ended = count < 0;
            bytes.position(bytes.position() + Math.max(count, 0)).flip();
            chars.clear();
            for (CoderResult result = decoder.decode(bytes, chars, ended);
                    result.isError();
                    result = decoder.decode(bytes, chars, ended)) {
                for (int i = 0; i < result.length(); i++) {
                    chars.put((char) (FIRST_RAW_BYTE + (bytes.get() & 0xFF)));
                }
            }
            if (ended) {
                decoder.flush(chars);
            }
            chars.flip();
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }

    private static final class Encoding extends Writer {
        private final OutputStream out;
        private final CharsetEncoder encoder;
        private final CharBuffer chars = CharBuffer.allocate(BUFFER);
        private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER * 2);
        private final boolean rawBytes;
        private @Nullable Consumer<String> loss;
        private boolean closed;

        Encoding(OutputStream out, CharsetEncoder encoder, boolean rawBytes, @Nullable Consumer<String> loss) {
            this.rawBytes = rawBytes;
            this.loss = loss;
            this.out = out;
            this.encoder = encoder;
        }

        @Override
        public void write(char[] buffer, int offset, int length) throws IOException {
            for (int done = 0; done < length; ) {
                int count = Math.min(length - done, chars.remaining());
                chars.put(buffer, offset + done, count);
                done += count;
                if (!chars.hasRemaining()) {
                    encode(false);
                }
            }
        }

        private void encode(boolean end) throws IOException {
            chars.flip();
            for (CoderResult result = encoder.encode(chars, bytes, end);
                    !result.isUnderflow();
                    result = encoder.encode(chars, bytes, end)) {
                if (result.isOverflow() || bytes.remaining() < encoder.replacement().length) {
                    drain();
                    continue;
                }
                int raw = chars.get(chars.position()) - FIRST_RAW_BYTE;
                if (rawBytes && raw >= 0 && raw <= 0xFF) {
                    bytes.put((byte) raw);
                    chars.get();
                } else {
                    if (loss != null) {
                        loss.accept(chars.subSequence(0, result.length()).toString());
                        loss = null;
                    }
                    bytes.put(encoder.replacement());
                    chars.position(chars.position() + result.length());
                }
            }
            chars.compact();
        }

        private void drain() throws IOException {
            if (bytes.position() > 0) {
                out.write(bytes.array(), 0, bytes.position());
                bytes.clear();
            }
        }

        @Override
        public void flush() throws IOException {
            encode(false);
            drain();
            out.flush();
        }

        @Override
        public void close() throws IOException {
            if (closed) {
                return;
            }
            closed = true;
            try (out) {
                encode(true);
                drain();
                encoder.flush(bytes);
                drain();
            }
        }
    }
}
