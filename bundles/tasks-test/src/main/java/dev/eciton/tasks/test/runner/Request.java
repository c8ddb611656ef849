package dev.eciton.tasks.test.runner;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** What the task asks of the runner. */
public final class Request {
    /** The switches of a run. */
    public enum Flag {
        /** The JUnit Platform runs the classes, and not JUnit 3 or 4. */
        PLATFORM,
        FILTER_TRACE,
        HALT_ON_ERROR,
        HALT_ON_FAILURE,
        SKIP_NON_TESTS
    }

    /** The lists that a run on the JUnit Platform has. */
    public enum Names {
        INCLUDED_TAGS,
        EXCLUDED_TAGS,
        INCLUDED_ENGINES,
        EXCLUDED_ENGINES,
        LISTENERS
    }

    private final boolean[] flags = new boolean[Flag.values().length];
    private final List<List<String>> names =
            new ArrayList<>(Collections.nCopies(Names.values().length, Collections.<String>emptyList()));

    public Request set(Flag flag, boolean on) {
        flags[flag.ordinal()] = on;
        return this;
    }

    public Request set(Names kind, List<String> values) {
        names.set(kind.ordinal(), values);
        return this;
    }

    public boolean has(Flag flag) {
        return flags[flag.ordinal()];
    }

    List<String> get(Names kind) {
        return names.get(kind.ordinal());
    }

    /** Whether a run with such results ends the build. */
    public boolean halts(boolean failures, boolean errors) {
        return (errors && has(Flag.HALT_ON_ERROR)) || ((errors || failures) && has(Flag.HALT_ON_FAILURE));
    }

    /** This request, for some classes. */
    public byte[] encode(List<Selection> selections) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            for (boolean flag : flags) {
                out.writeBoolean(flag);
            }
            for (List<String> values : names) {
                write(out, values);
            }
            out.writeInt(selections.size());
            for (Selection selection : selections) {
                List<String> methods = selection.methods();
                out.writeUTF(selection.className());
                out.writeBoolean(methods != null);
                if (methods != null) {
                    write(out, methods);
                }
                write(out, selection.filters());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Takes over what {@link #encode} wrote, and gives its classes. */
    List<Selection> decode(InputStream stream) throws IOException {
        DataInputStream in = new DataInputStream(stream);
        for (int i = 0; i < flags.length; i++) {
            flags[i] = in.readBoolean();
        }
        for (int i = 0; i < names.size(); i++) {
            names.set(i, read(in));
        }
        List<Selection> selections = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            selections.add(new Selection(in.readUTF(), in.readBoolean() ? read(in) : null, read(in)));
        }
        return selections;
    }

    private static void write(DataOutputStream out, List<String> values) throws IOException {
        out.writeInt(values.size());
        for (String value : values) {
            out.writeUTF(value);
        }
    }

    private static List<String> read(DataInputStream in) throws IOException {
        List<String> values = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            values.add(in.readUTF());
        }
        return values;
    }
}
