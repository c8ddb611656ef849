package dev.eciton.tasks.text.internal.filters;

import dev.eciton.api.BuildException;
import dev.eciton.api.ProjectComponent;
import dev.eciton.types.filters.ChainableReader;

/** A stock filter that {@code <filterreader>} can select by Ant's class name and set up from {@code <param>}s. */
public abstract class ParameterFilter extends ProjectComponent implements ChainableReader {
    /** Takes one parameter. As in Ant, one that the filter does not know has no effect. */
    void accept(String type, String name, String value) {}

    static long number(String name, String value) {
        try {
            return Long.parseLong(value.trim());
        } catch (NumberFormatException e) {
            throw new BuildException("The parameter " + name + " must be a whole number, not \"" + value + "\"", e);
        }
    }
}
