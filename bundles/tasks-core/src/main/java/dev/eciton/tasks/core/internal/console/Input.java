package dev.eciton.tasks.core.internal.console;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.EnumeratedAttribute;
import dev.eciton.api.InputHandler;
import dev.eciton.api.InputRequest;
import dev.eciton.api.Project;
import dev.eciton.api.ProjectComponent;
import dev.eciton.api.Reference;
import dev.eciton.api.Task;
import dev.eciton.tasks.core.internal.Attributes;
import dev.eciton.types.options.ClassPathOption;
import dev.eciton.types.options.TakesClassPath;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("Asks the user a question, and optionally stores the answer in a property.")
public final class Input extends Task {
    private String text = "";
    private final List<Handler> handlers = new ArrayList<>();
    private String message = "";
    private @Nullable String validArgs;
    private @Nullable String addProperty;
    private @Nullable String defaultValue;

    @Doc("Who answers this question, in place of the build's input handler.")
    public void addHandler(Handler nested) {
        handlers.add(nested);
    }

    @Doc("The question.")
    public void setMessage(String message) {
        this.message = message;
    }

    @Doc("The valid answers, separated by commas.")
    public void setValidArgs(String validArgs) {
        this.validArgs = validArgs;
    }

    @Doc("The property to set. If it is set already, nothing is asked.")
    public void setAddProperty(String addProperty) {
        this.addProperty = addProperty;
    }

    @Doc("What an empty answer stands for.")
    public void setDefaultValue(String defaultValue) {
        this.defaultValue = defaultValue;
    }

    @Doc("More of the question.")
    public void addText(String more) {
        text += more;
    }

    @Override
    public void execute() {
        if (handlers.size() > 1) {
            throw new BuildException("<input> holds more than one <handler>: keep one");
        }
        Project project = getProject();
        if (addProperty != null && project.getProperty(addProperty) != null) {
            log("skipping " + getTaskName() + " as property " + addProperty + " has already been set.");
            return;
        }
        project.getBuild().getRecorder().incomplete("asks the user");
        String prompt = !message.isEmpty() && text.isBlank() ? message : message + project.replaceProperties(text);
        InputRequest request =
                new InputRequest(prompt, validArgs == null ? List.of() : List.of(validArgs.split(",", -1)));
        request.setDefaultValue(defaultValue);
        (handlers.isEmpty() ? project.getInputHandler() : handlers.get(0).resolve(this)).handleInput(request);
        String answer = request.getInput();
        if ((answer == null || answer.isBlank()) && defaultValue != null) {
            answer = defaultValue;
        }
        if (addProperty != null && answer != null) {
            project.setNewProperty(addProperty, answer);
        }
    }

    @Doc("Names an input handler by type, id or class.")
    public static final class Handler extends ProjectComponent implements TakesClassPath {
        private final ClassPathOption classPath = new ClassPathOption();
        private @Nullable HandlerType type;
        private @Nullable Reference refid;
        private @Nullable String classname;

        @Doc("A stock handler.")
        public void setType(HandlerType type) {
            this.type = type;
        }

        @Doc("The id of a handler.")
        public void setRefid(Reference refid) {
            this.refid = refid;
        }

        @Doc("The class of a handler.")
        public void setClassname(String classname) {
            this.classname = classname;
        }

        @Override
        public ClassPathOption classPath() {
            return classPath;
        }

        private InputHandler resolve(Task owner) {
            if (type != null) {
                return new InputHandlers(owner).ofType(type.toString());
            }
            if (refid != null) {
                return refid.resolve(InputHandler.class, "input handler");
            }
            return classPath.instantiate(
                    getProject(),
                    Attributes.required(classname, "<handler> needs the attribute type, refid or classname"),
                    InputHandler.class);
        }
    }

    /** A stock input handler. */
    public static final class HandlerType extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"default", "propertyfile", "greedy", "secure"};
        }
    }
}
