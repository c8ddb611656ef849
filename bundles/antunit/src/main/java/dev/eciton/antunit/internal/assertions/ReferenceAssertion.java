package dev.eciton.antunit.internal.assertions;

import dev.eciton.api.Doc;
import org.jspecify.annotations.Nullable;

/** An assertion on the object that has an id. */
public abstract class ReferenceAssertion extends Assertion {
    private @Nullable String refid;

    @Doc("The id.")
    public void setRefid(String id) {
        refid = id;
    }

    final String id() {
        return required(refid, "refid");
    }

    @Doc("Asserts that an id is defined.")
    public static final class IsSet extends ReferenceAssertion {
        @Override
        public void execute() {
            check(getProject().hasReference(id()), "Expected reference '" + id() + "'");
        }
    }

    @Doc("Asserts that an id belongs to a given type.")
    public static final class IsType extends ReferenceAssertion {
        private @Nullable String type;

        @Doc("The name of the type, such as path.")
        public void setType(String name) {
            type = name;
        }

        @Override
        public void execute() {
            String name = required(type, "type");
            Object found = getProject().getReference(id());
            Object sample = getProject().createDataType(name);
            check(
                    sample != null && sample.getClass().isInstance(found),
                    "Expected reference '" + id() + "' to be a '" + name + "'");
        }
    }
}
