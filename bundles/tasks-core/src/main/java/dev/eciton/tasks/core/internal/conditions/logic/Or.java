package dev.eciton.tasks.core.internal.conditions.logic;

import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.api.ProjectComponent;
import java.util.ArrayList;
import java.util.List;

@Doc("Holds if any nested condition does. Stops at the first that does.")
public final class Or extends ProjectComponent implements Condition {
    private final List<Condition> conditions = new ArrayList<>();

    @Doc("A condition.")
    public void add(Condition nested) {
        conditions.add(nested);
    }

    @Override
    public boolean eval() {
        for (Condition condition : conditions) {
            if (condition.eval()) {
                return true;
            }
        }
        return false;
    }
}
