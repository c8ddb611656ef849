package dev.eciton.engine.internal.language;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.ProjectComponent;
import dev.eciton.api.Task;
import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.bind.Template;
import dev.eciton.engine.internal.task.TaskNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Doc("Defines a task from a sequence of others.")
public final class MacroDef extends NamedDefiner {
    private final List<Macro.Parameter> attributes = new ArrayList<>();
    private final Map<String, Macro.Part> parts = new LinkedHashMap<>();
    private Macro.@Nullable Parameter text;
    private @Nullable Body body;
    private boolean backtrace = true;

    @Doc("Whether a failure names the line inside the macro as well as the call. By default it does.")
    public void setBacktrace(boolean backtrace) {
        this.backtrace = backtrace;
    }

    @Doc("An attribute of the macro, used in its body as @{name}.")
    public void addConfiguredAttribute(AttributeDeclaration attribute) {
        attributes.add(new Macro.Parameter(
                unused(attribute.name("attribute")), attribute.fallback, attribute.doubleExpanding, attribute.doc()));
    }

    @Doc("The macro's text, used in its body as @{name}.")
    public void addConfiguredText(TextDeclaration declaration) {
        if (text != null) {
            throw new BuildException("A macro can have only one <text>");
        }
        text = new Macro.Parameter(
                unused(declaration.name("text")),
                declaration.fallback == null && declaration.optional ? "" : declaration.fallback,
                declaration.trim,
                declaration.doc());
    }

    private String unused(String name) {
        if (attributes.stream().anyMatch(other -> other.name().equals(name))
                || (text != null && text.name().equals(name))) {
            throw new BuildException("The macro has two attributes or texts named \"" + name + "\"");
        }
        return name;
    }

    @Doc("A nested element of the macro, whose content replaces the element of that name in its body.")
    public void addConfiguredElement(ElementDeclaration element) {
        String name = element.name("element");
        if (parts.put(name, new Macro.Part(element.optional, element.implicit, element.doc())) != null) {
            throw new BuildException("The macro has two elements named \"" + name + "\"");
        }
        if (parts.size() > 1 && parts.values().stream().anyMatch(Macro.Part::implicit)) {
            throw new BuildException(
                    "A macro with an implicit <element> can have no other; drop implicit=\"true\" or the element \""
                            + name + "\"");
        }
    }

    @Doc("The macro's body.")
    public Body createSequential() {
        if (body != null) {
            throw new BuildException("A macro has one body; join its <sequential> elements");
        }
        body = new Body();
        return body;
    }

    @Override
    public void execute() {
        if (body == null) {
            throw new BuildException("<macrodef> needs a <sequential> with the macro's body");
        }
        getProject()
                .getDefinitions()
                .define(new Macro(
                        namespace(),
                        requiredName(),
                        Objects.toString(getDescription(), ""),
                        attributes,
                        parts,
                        text,
                        body.tasks,
                        backtrace));
    }

    /** The tasks of a macro. */
    public static final class Body implements Template {
        private final List<Element> tasks = new ArrayList<>();

        @Override
        public void addTask(Task task) {
            tasks.add(((TaskNode) task).element());
        }
    }

    /** What the three declarations share. */
    public abstract static class Declaration extends ProjectComponent {
        private @Nullable String name;

        @Doc("The name. Letter case is ignored.")
        public void setName(String name) {
            if (name.isEmpty()
                    || !name.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '.' || c == '-' || c == '_')) {
                throw new BuildException(
                        "name=\"" + name + "\" may have only letters, digits, dots, hyphens and underscores");
            }
            this.name = name.toLowerCase(Locale.ROOT);
        }

        final String name(String element) {
            if (name == null) {
                throw new BuildException("A macro's <" + element + "> needs the attribute \"name\"");
            }
            return name;
        }

        final String doc() {
            return Objects.toString(getDescription(), "");
        }
    }

    /** A macro's {@code attribute}. */
    public static final class AttributeDeclaration extends Declaration {
        private @Nullable String fallback;
        private boolean doubleExpanding = true;

        @Doc("The value if a call gives none. Without it, the attribute is required.")
        public void setDefault(String value) {
            fallback = value;
        }

        @Doc("Whether properties are expanded at the call as well as where the value is used. By default they are.")
        public void setDoubleExpanding(boolean doubleExpanding) {
            this.doubleExpanding = doubleExpanding;
        }
    }

    /** A macro's {@code text}. */
    public static final class TextDeclaration extends Declaration {
        private @Nullable String fallback;
        private boolean optional;
        private boolean trim;

        @Doc("The text if a call gives none.")
        public void setDefault(String value) {
            fallback = value;
        }

        @Doc("Whether a call may leave the text out.")
        public void setOptional(boolean optional) {
            this.optional = optional;
        }

        @Doc("Whether white space around the text is removed.")
        public void setTrim(boolean trim) {
            this.trim = trim;
        }
    }

    /** A macro's {@code element}. */
    public static final class ElementDeclaration extends Declaration {
        private boolean optional;
        private boolean implicit;

        @Doc("Whether a call may leave the element out.")
        public void setOptional(boolean optional) {
            this.optional = optional;
        }

        @Doc("Whether it stands for all of a call's children, with no element around them.")
        public void setImplicit(boolean implicit) {
            this.implicit = implicit;
        }
    }
}
