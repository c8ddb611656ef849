package dev.eciton.cache.internal.key;

/**
 * Something that a task turned out to use as it ran.
 *
 * @param name that of a property or variable, or a path from the project's base folder
 */
public record Input(Kind kind, String name) {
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
        PLACE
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
            case PLACE -> "the place of the checkout, which the outputs name,";
        };
    }
}
