package dev.eciton.tasks.archives.internal.state;

import dev.eciton.types.io.FileAccess;
import dev.eciton.types.state.FileStamp;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The file that an entry's content comes from, as it was before the content was read.
 *
 * @param file empty if the content comes from none
 * @param entry the entry of that file, if it is an archive
 * @param settled whether any later change gives another stamp
 */
public record Source(String file, String entry, @Nullable FileStamp stamp, boolean settled) {
    public static final Source NONE = new Source("", "", null, false);

    /** Whether the content must still be what it was when this source was saved. */
    public boolean vouchesFor(Source present) {
        return settled && stamp != null && stamp.equals(present.stamp) && isAt(present);
    }

    public boolean isAt(Source other) {
        return file.equals(other.file) && entry.equals(other.entry);
    }

    public boolean isGone(FileAccess files) {
        return !file.isEmpty() && !files.exists(Path.of(file));
    }

    boolean isUntouched(FileAccess files) {
        try {
            return stamp == null || stamp.equals(FileStamp.of(files.probed(Path.of(file))));
        } catch (IOException gone) {
            return false;
        }
    }

    static Source readFrom(DataInput in) throws IOException {
        return new Source(
                in.readUTF(), in.readUTF(), in.readBoolean() ? FileStamp.readFrom(in) : null, in.readBoolean());
    }

    void writeTo(DataOutput out) throws IOException {
        out.writeUTF(file);
        out.writeUTF(entry);
        out.writeBoolean(stamp != null);
        if (stamp != null) {
            stamp.writeTo(out);
        }
        out.writeBoolean(settled);
    }
}
