package dev.eciton.tasks.core.internal.conditions.values;

import dev.eciton.api.BuildException;
import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import org.jspecify.annotations.Nullable;

@Doc("Holds if two values are equal.")
public final class Equals implements Condition {
    private @Nullable Object arg1;
    private @Nullable Object arg2;
    private boolean caseSensitive = true;
    private boolean trim;
    private boolean forceString;

    @Doc("The first value.")
    public void setArg1(Object arg1) {
        this.arg1 = arg1;
    }

    @Doc("The second value.")
    public void setArg2(Object arg2) {
        this.arg2 = arg2;
    }

    @Doc("Whether letter case counts; true by default.")
    public void setCaseSensitive(boolean caseSensitive) {
        this.caseSensitive = caseSensitive;
    }

    @Doc("Whether to ignore white space at the ends; false by default.")
    public void setTrim(boolean trim) {
        this.trim = trim;
    }

    @Doc("Whether to compare referenced objects by their text; false by default.")
    public void setForceString(boolean forceString) {
        this.forceString = forceString;
    }

    @Override
    public boolean eval() {
        if (arg1 == null || arg2 == null) {
            throw new BuildException("<equals> needs the attributes arg1 and arg2");
        }
        if (!forceString && !(arg1 instanceof String && arg2 instanceof String)) {
            return arg1.equals(arg2);
        }
        String first = trim ? arg1.toString().trim() : arg1.toString();
        String second = trim ? arg2.toString().trim() : arg2.toString();
        return caseSensitive ? first.equals(second) : first.equalsIgnoreCase(second);
    }
}
