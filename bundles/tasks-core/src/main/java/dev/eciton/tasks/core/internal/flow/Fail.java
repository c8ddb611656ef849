package dev.eciton.tasks.core.internal.flow;

import dev.eciton.api.BuildException;
import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.api.ExitStatusException;
import dev.eciton.api.Project;
import dev.eciton.api.ProjectComponent;
import dev.eciton.api.Task;
import dev.eciton.tasks.core.internal.Attributes;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

@Doc("Fails the build, always or on a condition.")
public final class Fail extends Task {
    private String text = "";
    private final List<Guard> guards = new ArrayList<>();
    private String message = "";
    private String ifCondition = "";
    private String unlessCondition = "";
    private @Nullable Integer status;

    @Doc("Fail only if the one condition in this element holds.")
    public void addCondition(Guard nested) {
        guards.add(nested);
    }

    @Doc("Why the build fails.")
    public void setMessage(String message) {
        this.message = message;
    }

    @Doc("Fail only if this is true, or names a property that is set.")
    public void setIf(String ifCondition) {
        this.ifCondition = ifCondition;
    }

    @Doc("Do not fail if this is true, or names a property that is set.")
    public void setUnless(String unlessCondition) {
        this.unlessCondition = unlessCondition;
    }

    @Doc("The exit code of the build.")
    public void setStatus(int status) {
        this.status = status;
    }

    @Doc("More of the message.")
    public void addText(String more) {
        text += more;
    }

    @Override
    public void execute() {
        if (!applies()) {
            return;
        }
        String reason = reason();
        log("failing due to " + reason, Project.MSG_DEBUG);
        throw status == null ? new BuildException(reason) : new ExitStatusException(reason, status);
    }

    private boolean applies() {
        if (guards.isEmpty()) {
            return getProject().testIfCondition(ifCondition) && getProject().testUnlessCondition(unlessCondition);
        }
        if (guards.size() > 1) {
            throw new BuildException("<fail> holds more than one <condition>: join them with <and> or <or> in one");
        }
        if (!ifCondition.isEmpty() || !unlessCondition.isEmpty()) {
            throw new BuildException(
                    "<fail> has a <condition> beside if or unless: move the test into it, with <isset>");
        }
        return Attributes.oneCondition(guards.get(0).conditions, "condition").eval();
    }

    private String reason() {
        String given = (message + getProject().replaceProperties(text)).trim();
        if (!given.isEmpty()) {
            return given;
        }
        if (!guards.isEmpty()) {
            return "condition satisfied";
        }
        StringJoiner tests = new StringJoiner(" and ").setEmptyValue("No message");
        if (!ifCondition.isEmpty()) {
            tests.add("if=" + ifCondition);
        }
        if (!unlessCondition.isEmpty()) {
            tests.add("unless=" + unlessCondition);
        }
        return tests.toString();
    }

    @Doc("Holds the condition on which the build fails.")
    public static final class Guard extends ProjectComponent {
        private final List<Condition> conditions = new ArrayList<>();

        @Doc("The condition.")
        public void add(Condition nested) {
            conditions.add(nested);
        }
    }
}
