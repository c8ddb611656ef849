package dev.eciton.cache.internal.remote;

import dev.eciton.cache.internal.store.Blob;
import dev.eciton.cache.internal.store.Entry;
import dev.eciton.cache.internal.store.OutputFile;
import dev.eciton.types.state.Digest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The part of the Remote Execution API's message of this name that a cache server looks at. It is spelled by hand,
 * because five fields do not warrant a protocol buffer library.
 *
 * @param files the content of each file and link by its path, which a server keeps as long as the message
 * @param description the blob that holds the {@link Entry}; it stands where a command's standard output would
 */
record ActionResult(Map<String, Blob> files, Blob description) {
    private static final int OUTPUT_FILES = 2;
    private static final int STDOUT_DIGEST = 6;
    private static final int FILE_PATH = 1;
    private static final int FILE_DIGEST = 2;
    private static final int DIGEST_HASH = 1;
    private static final int DIGEST_SIZE = 2;

    private static final int HASH_DIGITS = 64;
    private static final int MOST_OTHER_FIELDS = 100;

    private static final int NUMBER = 0;
    private static final int FIXED_64 = 1;
    private static final int BYTES = 2;
    private static final int FIXED_32 = 5;

    private record Field(long id, long number, ByteBuffer bytes) {
        String text() {
            return StandardCharsets.UTF_8.decode(bytes).toString();
        }
    }

    static ActionResult of(Entry entry, Blob description) {
        Map<String, Blob> files = new TreeMap<>();
        for (OutputFile file : entry.files()) {
            if (file.kind() != OutputFile.Kind.FOLDER) {
                files.put(file.path(), file.blob());
            }
        }
        return new ActionResult(files, description);
    }

    byte[] encode() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        files.forEach((path, blob) -> {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            write(file, FILE_PATH, path.getBytes(StandardCharsets.UTF_8));
            write(file, FILE_DIGEST, encode(blob));
            write(out, OUTPUT_FILES, file.toByteArray());
        });
        write(out, STDOUT_DIGEST, encode(description));
        return out.toByteArray();
    }

    private static byte[] encode(Blob blob) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        write(out, DIGEST_HASH, blob.digest().toString().getBytes(StandardCharsets.US_ASCII));
        if (blob.size() != 0) {
            write(out, DIGEST_SIZE << 3 | NUMBER);
            write(out, blob.size());
        }
        return out.toByteArray();
    }

    private static void write(ByteArrayOutputStream out, int id, byte[] bytes) {
        write(out, id << 3 | BYTES);
        write(out, bytes.length);
        out.writeBytes(bytes);
    }

    private static void write(ByteArrayOutputStream out, long number) {
        long rest = number;
        for (; rest > 0x7F; rest >>>= 7) {
            out.write((int) (rest & 0x7F) | 0x80);
        }
        out.write((int) rest);
    }

    /** Reads a message, passing over the fields that a server may add. */
    static ActionResult decode(byte[] message) throws IOException {
        Map<String, Blob> files = new TreeMap<>();
        try {
            List<Field> fields = fields(ByteBuffer.wrap(message));
            for (Field field : fields) {
                if (field.id() == OUTPUT_FILES) {
                    List<Field> file = fields(field.bytes());
                    files.put(
                            find(file, FILE_PATH).orElseThrow().text(),
                            blob(find(file, FILE_DIGEST).orElseThrow()));
                }
            }
            return new ActionResult(files, blob(find(fields, STDOUT_DIGEST).orElseThrow()));
        } catch (BufferUnderflowException
                | IndexOutOfBoundsException
                | IllegalArgumentException
                | NoSuchElementException e) {
            throw new IOException("it answered with something that is no entry", e);
        }
    }

    private static Blob blob(Field digest) {
        List<Field> fields = fields(digest.bytes());
        return new Blob(
                Digest.parse(find(fields, DIGEST_HASH).orElseThrow().text()),
                find(fields, DIGEST_SIZE).map(Field::number).orElse(0L));
    }

    private static Optional<Field> find(List<Field> fields, int id) {
        return fields.stream().filter(field -> field.id() == id).findFirst();
    }

    private static List<Field> fields(ByteBuffer in) {
        List<Field> fields = new ArrayList<>();
        // Only that of a file comes many times, and it holds a hash. Any data reads as millions of tiny fields.
        int most = in.remaining() / HASH_DIGITS + MOST_OTHER_FIELDS;
        while (in.hasRemaining()) {
            if (fields.size() > most) {
                throw new IllegalArgumentException("too many fields");
            }
            long tag = number(in);
            int type = (int) (tag & 7);
            long number = switch (type) {
                case NUMBER, BYTES -> number(in);
                case FIXED_64 -> Long.BYTES;
                case FIXED_32 -> Integer.BYTES;
                default -> throw new IllegalArgumentException("wire type " + type);
            };
            int length = type == NUMBER ? 0 : (int) Math.max(-1, Math.min(number, Integer.MAX_VALUE));
            fields.add(new Field(tag >>> 3, number, in.slice(in.position(), length)));
            in.position(in.position() + length);
        }
        return fields;
    }

    private static long number(ByteBuffer in) {
        long number = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            byte next = in.get();
            number |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return number;
            }
        }
        throw new IllegalArgumentException("a number of more than 64 bits");
    }
}
