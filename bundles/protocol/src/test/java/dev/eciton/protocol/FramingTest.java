package dev.eciton.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;

class FramingTest {
    private static final String SEED = "20260101";

    @Property(seed = SEED, tries = 200)
    void framesSurviveAnySplittingOfTheStream(
            @ForAll Message kind,
            @ForAll @Size(max = 5) List<byte[]> payloads,
            @ForAll @IntRange(min = 1, max = 64) int piece)
            throws IOException {
        Connection reader = new Connection(new Wire(
                encode(payloads.stream().map(bytes -> new Frame(kind, bytes)).toList()), piece));
        for (byte[] payload : payloads) {
            Frame frame = reader.read();
            assertThat(frame.kind()).isEqualTo(kind);
            assertThat(frame.payload()).isEqualTo(payload);
        }
        assertThatThrownBy(reader::read).isInstanceOf(EOFException.class);
    }

    @Property(seed = SEED, tries = 100)
    void aTruncatedFrameIsNeverDelivered(@ForAll Message kind, @ForAll @Size(max = 40) byte[] payload)
            throws IOException {
        byte[] whole = encode(List.of(new Frame(kind, payload)));
        for (int length = 0; length < whole.length; length++) {
            assertThatThrownBy(new Connection(new Wire(Arrays.copyOf(whole, length), 7))::read)
                    .isInstanceOf(EOFException.class);
        }
    }

    @Property(seed = SEED, tries = 500)
    void randomBytesEndInAClearFailure(@ForAll byte[] noise) {
        Connection reader = new Connection(new Wire(noise, 16));
        assertThatThrownBy(() -> {
                    for (int frames = 0; frames <= noise.length; frames++) {
                        reader.read();
                    }
                })
                .isInstanceOfAny(EOFException.class, ProtocolException.class);
    }

    @Property(seed = SEED, tries = 100)
    void requestsSurviveTheWire(
            @ForAll @Size(max = 5) List<@StringLength(max = 20) String> arguments,
            @ForAll @Size(max = 5) Map<String, String> environment,
            @ForAll String folder,
            @ForAll boolean terminal)
            throws IOException {
        Request request = new Request(Map.of("JDK", "17"), arguments, environment, folder, "022", terminal);
        assertThat(Request.from(new Connection(new Wire(encode(List.of(request.toFrame())), 50)).read()))
                .isEqualTo(request);
    }

    @Example
    void aTruncatedRequestIsRefused() {
        byte[] whole = sample().toFrame().payload();
        for (int length = 0; length < whole.length; length++) {
            Frame cut = new Frame(Message.BUILD, Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> Request.from(cut)).isInstanceOf(ProtocolException.class);
        }
    }

    @Property(seed = SEED, tries = 500)
    void aDamagedRequestIsRefusedOrDiffers(
            @ForAll @IntRange(max = 1000) int place, @ForAll @IntRange(min = 1, max = 255) int change) {
        byte[] bytes = sample().toFrame().payload();
        bytes[place % bytes.length] ^= (byte) change;
        try {
            Request read = Request.from(new Frame(Message.BUILD, bytes));
            assertThat(read.toFrame().payload()).isNotEqualTo(sample().toFrame().payload());
        } catch (ProtocolException refused) {
            assertThat(refused).hasMessageMatching("(?s)A string overruns.*|Not a number.*|A request is cut short");
        }
    }

    @Example
    void aHugeLengthIsRefusedBeforeItIsAllocated() {
        byte[] header =
                ByteBuffer.allocate(5).put((byte) 0).putInt(Integer.MAX_VALUE).array();
        assertThatThrownBy(new Connection(new Wire(header, 5))::read).isInstanceOf(ProtocolException.class);
    }

    private static Request sample() {
        return new Request(Map.of("JDK", "17"), List.of("-f", "b.xml"), Map.of("A", "b"), "/project", "022", true);
    }

    private static byte[] encode(List<Frame> frames) throws IOException {
        Wire wire = new Wire(new byte[0], 3);
        new Connection(wire).write(frames);
        return wire.written.toByteArray();
    }

    /** A channel that moves only a few bytes a call. */
    private static final class Wire implements ByteChannel {
        private final ByteBuffer source;
        private final int piece;
        private final ByteArrayOutputStream written = new ByteArrayOutputStream();

        Wire(byte[] bytes, int piece) {
            this.source = ByteBuffer.wrap(bytes);
            this.piece = piece;
        }

        @Override
        public int read(ByteBuffer into) {
            byte[] bytes = new byte[Math.min(piece, Math.min(source.remaining(), into.remaining()))];
            source.get(bytes);
            into.put(bytes);
            return bytes.length == 0 ? -1 : bytes.length;
        }

        @Override
        public int write(ByteBuffer from) {
            byte[] bytes = new byte[Math.min(piece, from.remaining())];
            from.get(bytes);
            written.writeBytes(bytes);
            return bytes.length;
        }

        @Override
        public boolean isOpen() {
            return true;
        }

        @Override
        public void close() {}
    }
}
