package dev.eciton.antunit.internal.assertions;

import dev.eciton.api.BuildException;
import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import java.util.ArrayList;
import java.util.List;

/** An assertion on one nested condition. */
public abstract class ConditionAssertion extends Assertion {
    private final List<Condition> conditions = new ArrayList<>();

    @Doc("The condition.")
    public void add(Condition condition) {
        conditions.add(condition);
    }

    final void expect(boolean outcome) {
        if (conditions.size() != 1) {
            throw new BuildException(
                    conditions.isEmpty()
                            ? "You must specify a condition"
                            : "You must not specify more than one condition");
        }
        check(conditions.get(0).eval() == outcome, "Assertion failed");
    }

    @Doc("Asserts that the nested condition holds.")
    public static final class True extends ConditionAssertion {
        @Override
        public void execute() {
            expect(true);
        }
    }

    @Doc("Asserts that the nested condition does not hold.")
    public static final class False extends ConditionAssertion {
        @Override
        public void execute() {
            expect(false);
        }
    }
}
