package dev.eciton.cache.internal.store;

import dev.eciton.api.Project;
import dev.eciton.types.state.Digest;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * What a run of a task gave. Its texts have marks in place of the checkout's folders.
 *
 * @param state the task's own
 * @param millis how long the run took
 */
@SuppressWarnings("ArrayRecordComponent") // Entries are never compared whole
public record Entry(
        Digest key,
        List<OutputFile> files,
        Map<String, String> properties,
        List<Warning> warnings,
        byte[] state,
        long millis) {
    public static final int VERSION = 1;

    /** A message at the level of a warning or an error. */
    public record Warning(int level, String text) {}

    /** The distinct content that restoring needs. */
    public Set<Blob> blobs() {
        Set<Blob> blobs = new LinkedHashSet<>();
        for (OutputFile file : files) {
            if (file.kind() != OutputFile.Kind.FOLDER) {
                blobs.add(file.blob());
            }
        }
        return blobs;
    }

    public byte[] encode() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeInt(VERSION);
        key.writeTo(out);
        out.writeInt(files.size());
        for (OutputFile file : files) {
            write(out, file.path());
            write(out, file.kind().name());
            file.blob().digest().writeTo(out);
            out.writeLong(file.blob().size());
            out.writeInt(file.mode());
        }
        out.writeInt(properties.size());
        for (Map.Entry<String, String> property : properties.entrySet()) {
            write(out, property.getKey());
            write(out, property.getValue());
        }
        out.writeInt(warnings.size());
        for (Warning warning : warnings) {
            out.writeInt(warning.level());
            write(out, warning.text());
        }
        out.writeInt(state.length);
        out.write(state);
        out.writeLong(millis);
        return bytes.toByteArray();
    }

    /**
     * Reads what {@link #encode} gave.
     *
     * @throws IOException for any other bytes
     */
    public static Entry decode(byte[] bytes) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
        if (in.readInt() != VERSION) {
            throw new IOException("an entry has an unknown format");
        }
        Digest key = Digest.readFrom(in);
        List<OutputFile> files = new ArrayList<>();
        for (int i = in.readInt(); i > 0; i--) {
            OutputFile file = new OutputFile(
                    text(in), kind(text(in)), new Blob(Digest.readFrom(in), in.readLong()), in.readInt());
            if (!file.isWellFormed() || file.blob().size() < 0) {
                throw new IOException("an entry has a file outside its task's outputs");
            }
            files.add(file);
        }
        Map<String, String> properties = new TreeMap<>();
        for (int i = in.readInt(); i > 0; i--) {
            properties.put(text(in), text(in));
        }
        List<Warning> warnings = new ArrayList<>();
        for (int i = in.readInt(); i > 0; i--) {
            warnings.add(new Warning(in.readInt() == Project.MSG_ERR ? Project.MSG_ERR : Project.MSG_WARN, text(in)));
        }
        return new Entry(key, files, properties, warnings, bytes(in), in.readLong());
    }

    private static OutputFile.Kind kind(String name) throws IOException {
        try {
            return OutputFile.Kind.valueOf(name);
        } catch (IllegalArgumentException e) {
            throw new IOException("an entry has an unknown kind of file", e);
        }
    }

    private static void write(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static String text(DataInputStream in) throws IOException {
        return new String(bytes(in), StandardCharsets.UTF_8);
    }

    private static byte[] bytes(DataInputStream in) throws IOException {
        int length = in.readInt();
        if (length < 0 || length > in.available()) {
            throw new IOException("an entry is cut short");
        }
        return in.readNBytes(length);
    }
}
