package dev.eciton.antunit.internal.assertions;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Reference;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.resources.FileResource;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** An assertion on the text of a resource. A missing resource contains nothing. */
public abstract class ContentAssertion extends TextAssertions.Comparison {
    private @Nullable String value;

    @Doc("The text to look for.")
    public void setValue(String text) {
        value = text;
    }

    final void expect(boolean contained, Resource resource, String label) {
        String wanted = required(value, "value");
        check(!contained || resource.isExists(), "Expected resource '" + label + "' to exist");
        boolean found = resource.isExists() && contains(read(resource), wanted);
        check(
                found == contained,
                (contained ? "Expected" : "Didn't expect") + " resource '" + label + "' to contain value '" + wanted
                        + "'");
    }

    private static String read(Resource resource) {
        try (InputStream in = resource.getInputStream()) {
            return new String(in.readAllBytes(), FileUtils.charset(null));
        } catch (IOException e) {
            throw new BuildException("Cannot read " + resource + ": " + e.getMessage(), e);
        }
    }

    @Doc("Asserts that a file contains a text.")
    public static class Contains extends ContentAssertion {
        private @Nullable String resource;

        @Doc("The name of the file.")
        public void setResource(String name) {
            resource = name;
        }

        @Override
        public void execute() {
            run(true);
        }

        final void run(boolean contained) {
            String name = required(resource, "resource");
            expect(contained, new FileResource(getProject(), name), name);
        }
    }

    @Doc("Asserts that a file does not contain a text.")
    public static final class DoesntContain extends Contains {
        @Override
        public void execute() {
            run(false);
        }
    }

    @Doc("Asserts that the resource with an id contains a text.")
    public static class RefContains extends ContentAssertion {
        private @Nullable String refid;

        @Doc("The id of a resource, or of a collection of one.")
        public void setRefid(String id) {
            refid = id;
        }

        @Override
        public void execute() {
            run(true);
        }

        final void run(boolean contained) {
            String id = required(refid, "refid");
            expect(
                    contained,
                    ResourceExists.only(new Reference(getProject(), id)
                            .resolve(ResourceCollection.class, "resource")
                            .toList()),
                    id);
        }
    }

    @Doc("Asserts that the resource with an id does not contain a text.")
    public static final class RefDoesntContain extends RefContains {
        @Override
        public void execute() {
            run(false);
        }
    }
}
