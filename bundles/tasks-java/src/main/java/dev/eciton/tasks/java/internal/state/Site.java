package dev.eciton.tasks.java.internal.state;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Where a task is written.
 *
 * @param files its project's build file, and that of its element if that is another
 * @param target the name of its target; empty if it has none
 * @param name that of its element if it stands in the target; empty if it comes of a macro or of code
 * @param text the hash of that element, or else of the whole target
 * @param peers how many elements of that name the target has
 */
public record Site(List<String> files, String target, String name, long text, int peers) {
    public static final Site UNKNOWN = new Site(List.of(), "", "", 0, 0);

    public boolean isInSameTarget(Site other) {
        return files.equals(other.files) && target.equals(other.target);
    }

    void writeTo(DataOutput out) throws IOException {
        out.writeInt(files.size());
        for (String file : files) {
            out.writeUTF(file);
        }
        out.writeUTF(target);
        out.writeUTF(name);
        out.writeLong(text);
        out.writeInt(peers);
    }

    static Site readFrom(DataInput in) throws IOException {
        List<String> files = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            files.add(in.readUTF());
        }
        return new Site(files, in.readUTF(), in.readUTF(), in.readLong(), in.readInt());
    }
}
