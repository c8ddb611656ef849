package dev.eciton.types.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.ProjectComponent;
import dev.eciton.api.library.Element;
import dev.eciton.types.Parameter;
import java.util.List;
import java.util.Objects;

/** Gives {@code <param>} values to the setters of an object, as if they were attributes. */
public final class Parameters {
    private Parameters() {}

    public static void apply(ProjectComponent owner, Object target, String name, String value) {
        // The value has been expanded once, and binding expands again.
        List<Element.Attribute> attributes = List.of(new Element.Attribute(name, value.replace("$", "$$")));
        owner.getProject()
                .getDefinitions()
                .configure(target, new Element("", "param", "param", attributes, "", List.of(), owner.getLocation()));
    }

    public static String nameOf(Parameter parameter) {
        String name = parameter.getName();
        if (name == null) {
            throw new BuildException("<param> needs a name");
        }
        return name;
    }

    public static String valueOf(Parameter parameter) {
        return Objects.requireNonNullElse(parameter.getValue(), "");
    }
}
