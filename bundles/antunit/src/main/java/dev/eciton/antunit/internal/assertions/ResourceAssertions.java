package dev.eciton.antunit.internal.assertions;

import dev.eciton.api.Doc;
import dev.eciton.api.Reference;
import dev.eciton.types.Resource;
import dev.eciton.types.resources.FileResource;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Assertions on whether a resource exists. */
public final class ResourceAssertions {
    private ResourceAssertions() {}

    private static void expect(Assertion assertion, boolean exists, Resource resource, String label) {
        assertion.check(
                resource.isExists() == exists,
                (exists ? "Expected" : "Didn't expect") + " resource" + label + " to exist");
    }

    @Doc("Asserts that a file resource exists.")
    public static class Exists extends Assertion {
        private @Nullable String resource;

        @Doc("The name of the file.")
        public void setResource(String name) {
            resource = name;
        }

        @Override
        public void execute() {
            run(true);
        }

        final void run(boolean exists) {
            String name = required(resource, "resource");
            expect(this, exists, new FileResource(getProject(), name), " '" + name + "'");
        }
    }

    @Doc("Asserts that a file resource does not exist.")
    public static final class DoesntExist extends Exists {
        @Override
        public void execute() {
            run(false);
        }
    }

    @Doc("Asserts that the resource with an id exists.")
    public static class RefExists extends ReferenceAssertion {
        @Override
        public void execute() {
            run(true);
        }

        final void run(boolean exists) {
            expect(
                    this,
                    exists,
                    new Reference(getProject(), id()).resolve(Resource.class, "resource"),
                    " '" + id() + "'");
        }
    }

    @Doc("Asserts that the resource with an id does not exist.")
    public static final class RefDoesntExist extends RefExists {
        @Override
        public void execute() {
            run(false);
        }
    }

    @Doc("Asserts that the nested resource exists.")
    public static class NestedExists extends Assertion {
        private final List<Resource> resources = new ArrayList<>();

        @Doc("The resource.")
        public void add(Resource resource) {
            resources.add(resource);
        }

        @Override
        public void execute() {
            run(true);
        }

        final void run(boolean exists) {
            expect(this, exists, ResourceExists.only(resources), "");
        }
    }

    @Doc("Asserts that the nested resource does not exist.")
    public static final class NestedDoesntExist extends NestedExists {
        @Override
        public void execute() {
            run(false);
        }
    }
}
