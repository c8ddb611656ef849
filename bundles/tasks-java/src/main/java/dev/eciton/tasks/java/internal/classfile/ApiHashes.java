package dev.eciton.tasks.java.internal.classfile;

import java.util.Map;

/**
 * A class's API, in the parts that a source can depend on separately.
 *
 * @param header its kind, modifiers, type parameters, supertypes and permitted subclasses; of an annotation, everything
 * @param methods all methods that a subclass inherits
 * @param members for each simple name, the fields, methods and member classes that have it
 * @param values for each constant's name, its value
 */
public record ApiHashes(long header, long methods, Map<String, Long> members, Map<String, Long> values) {
    /** There is no class of the name. */
    public static final ApiHashes ABSENT = new ApiHashes(0, 0, Map.of(), Map.of());

    /** The name leads to a source that has not been compiled. */
    public static final ApiHashes SOURCE = new ApiHashes(1, 0, Map.of(), Map.of());

    /** The member that stands for the list of an enum's constants. */
    public static final String CONSTANTS = "<constants>";

    /** The member that stands for the names of all parameters in the debugging information. */
    public static final String PARAMETERS = "<parameters>";

    public static final String CONSTRUCTOR = "<init>";

    public boolean isAbsent() {
        return header == ABSENT.header;
    }
}
