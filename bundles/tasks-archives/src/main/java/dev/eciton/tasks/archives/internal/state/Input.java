package dev.eciton.tasks.archives.internal.state;

import dev.eciton.types.state.Digest;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What went into one entry.
 *
 * @param attributes what the format has to know of the entry besides
 * @param content the hash of the content, where the source cannot vouch for it and the archive cannot be asked
 */
public record Input(
        Source source, String attributes, @Nullable Digest content) {
    /** A name that only this one of an archive's entries has: its own, with a mark for each earlier entry of that name. */
    public static String key(String name, Set<String> taken) {
        String key = name;
        while (taken.contains(key)) {
            key = key.concat("\0");
        }
        return key;
    }

    public static String nameOf(String key) {
        return key.replace("\0", "");
    }

    static Input readFrom(DataInput in) throws IOException {
        return new Input(Source.readFrom(in), in.readUTF(), in.readBoolean() ? Digest.readFrom(in) : null);
    }

    void writeTo(DataOutput out) throws IOException {
        source.writeTo(out);
        out.writeUTF(attributes);
        out.writeBoolean(content != null);
        if (content != null) {
            content.writeTo(out);
        }
    }
}
