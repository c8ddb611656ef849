package dev.eciton.tasks.core.internal.conditions.values;

import dev.eciton.api.Condition;
import dev.eciton.api.Doc;

@Doc("Holds if a program's exit code means failure.")
public final class IsFailure implements Condition {
    private int code;

    @Doc("The exit code.")
    public void setCode(int code) {
        this.code = code;
    }

    @Override
    public boolean eval() {
        return code != 0;
    }
}
