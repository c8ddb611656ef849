package dev.eciton.tasks.core.internal.conditions.logic;

import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.api.ProjectComponent;
import dev.eciton.tasks.core.internal.Attributes;
import java.util.ArrayList;
import java.util.List;

@Doc("Holds if the one nested condition does not.")
public final class Not extends ProjectComponent implements Condition {
    private final List<Condition> conditions = new ArrayList<>();

    @Doc("The condition.")
    public void add(Condition nested) {
        conditions.add(nested);
    }

    @Override
    public boolean eval() {
        return !Attributes.oneCondition(conditions, "not").eval();
    }
}
