package dev.eciton.tasks.core.internal.conditions.logic;

import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.api.ProjectComponent;
import java.util.ArrayList;
import java.util.List;

@Doc("Holds if an odd number of nested conditions do.")
public final class Xor extends ProjectComponent implements Condition {
    private final List<Condition> conditions = new ArrayList<>();

    @Doc("A condition.")
    public void add(Condition nested) {
        conditions.add(nested);
    }

    @Override
    public boolean eval() {
        boolean odd = false;
        for (Condition condition : conditions) {
            odd ^= condition.eval();
        }
        return odd;
    }
}
