package dev.eciton.tasks.archives.internal.state;

import dev.eciton.types.state.FileStamp;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How an archive was made.
 *
 * @param archive its stamp when it was last written or checked
 * @param settings those of the task that made it anew
 * @param compression how all its entries are compressed, or empty if that is unknown
 * @param inputs what that task put in, by {@linkplain Input#key key}
 * @param additions what updates have put in since
 */
public record ArchiveState(
        @Nullable FileStamp archive,
        String settings,
        String compression,
        Map<String, Input> inputs,
        Map<String, Input> additions) {
    public static final ArchiveState NONE = new ArchiveState(null, "", "", Map.of(), Map.of());

    static ArchiveState readFrom(DataInput in) throws IOException {
        return new ArchiveState(FileStamp.readFrom(in), in.readUTF(), in.readUTF(), readInputs(in), readInputs(in));
    }

    private static Map<String, Input> readInputs(DataInput in) throws IOException {
        int count = in.readInt();
        Map<String, Input> inputs = new LinkedHashMap<>(2 * count);
        for (int i = 0; i < count; i++) {
            inputs.put(in.readUTF(), Input.readFrom(in));
        }
        return inputs;
    }

    void writeTo(DataOutput out) throws IOException {
        Objects.requireNonNull(archive).writeTo(out);
        out.writeUTF(settings);
        out.writeUTF(compression);
        for (Map<String, Input> group : List.of(inputs, additions)) {
            out.writeInt(group.size());
            for (Map.Entry<String, Input> input : group.entrySet()) {
                out.writeUTF(input.getKey());
                input.getValue().writeTo(out);
            }
        }
    }
}
