package dev.eciton.cache.internal.key;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * Something that a task turned out to use as it ran.
 *
 * @param name that of a property, variable or definition, or a path: from the project's base folder, or absolute with
 *     a mark for its root
 * @param alias for a file outside the checkout, the other of those two paths, since either may be how the task came to
 *     it; else empty
 */
public record Input(Kind kind, String name, String alias) {
    /** Where the checkout lies, for a result that names it. */
    public static final Input PLACE = new Input(Kind.PLACE, "");

    /** What of it counts. Entries hold these names. */
    public enum Kind {
        CONTENT,
        LISTING,
        EXISTENCE,
        PROPERTY,
        VARIABLE,
        PROPERTY_NAMES,
        VARIABLE_NAMES,
        PLACE,
        /** The names of the files among a block's outputs that are not its own. */
        NEIGHBOURS,
        /** What a name stands for in the sub-builds of the task's project. */
        DEFINITION
    }

    public Input(Kind kind, String name) {
        this(kind, name, "");
    }

    static Input readFrom(DataInput in) throws IOException {
        try {
            return new Input(Kind.valueOf(in.readUTF()), in.readUTF(), in.readUTF());
        } catch (IllegalArgumentException unknown) {
            throw new IOException("an entry has an unknown kind of input", unknown);
        }
    }

    void writeTo(DataOutput out) throws IOException {
        out.writeUTF(kind.name());
        out.writeUTF(name);
        out.writeUTF(alias);
    }

    boolean isFile() {
        return kind == Kind.CONTENT || kind == Kind.LISTING || kind == Kind.EXISTENCE;
    }

    /** The words for a user. */
    String label() {
        return switch (kind) {
            case CONTENT, EXISTENCE -> name;
            case LISTING -> "the folder " + name;
            case PROPERTY -> "the property " + name;
            case VARIABLE -> "the variable " + name;
            case PROPERTY_NAMES -> "the set of properties";
            case VARIABLE_NAMES -> "the set of variables";
            case NEIGHBOURS -> "the set of other tasks' files among its outputs";
            case DEFINITION -> "the definition of <" + name.substring(name.lastIndexOf(' ') + 1) + ">";
            case PLACE -> "the place of the checkout, which the outputs name,";
        };
    }
}
