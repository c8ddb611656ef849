package dev.eciton.engine.internal.bind;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.common.Guards;
import dev.eciton.engine.internal.common.Name;
import dev.eciton.engine.internal.property.References;
import dev.eciton.engine.internal.registry.DefinitionTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** What a binding took from its project. While all of it is unchanged, binding again would give the same object. */
public final class BindingInputs {
    private final Project project;
    private final DefinitionTable definitions;
    private final List<BooleanSupplier> tests = new ArrayList<>();
    private boolean reusable;

    BindingInputs(Project project, DefinitionTable definitions, boolean reusable) {
        this.project = project;
        this.definitions = definitions;
        this.reusable = reusable;
    }

    /** Whether the object could ever serve again. */
    public boolean isReusable() {
        return reusable;
    }

    public boolean areUnchanged() {
        try {
            for (BooleanSupplier test : tests) {
                if (!test.getAsBoolean()) {
                    return false;
                }
            }
            return reusable;
        } catch (BuildException changed) {
            return false;
        }
    }

    Object expand(String text) {
        if (text.indexOf('$') < 0) {
            return text;
        }
        Object value = project.parseProperties(text);
        if (reusable) {
            tests.add(() -> value.equals(project.parseProperties(text)));
        }
        return value;
    }

    /** A task may expand its text as it receives it. Text that cannot be expanded is the task's to judge. */
    void text(String text) {
        if (text.contains("${toString:")) {
            forbidReuse();
        } else if (reusable && text.contains("${") && text.lastIndexOf('}') > text.lastIndexOf("${")) {
            expand(text);
        }
    }

    boolean allow(Element element) {
        if (!Guards.isGuarded(element)) {
            return true;
        }
        boolean allowed = Guards.allow(element, project);
        if (reusable) {
            tests.add(() -> allowed == Guards.allow(element, project));
        }
        return allowed;
    }

    void reference(References references, String id) {
        Object referenced = references.peek(id);
        if (reusable) {
            tests.add(() -> references.peek(id) == referenced);
        }
    }

    /** Notes what a name stands for now. */
    public void meaning(Name name) {
        if (reusable) {
            List<Candidate> candidates = definitions.find(name);
            tests.add(() -> definitions.find(name) == candidates);
        }
    }

    /** Notes something that must be bound anew each time. */
    public void forbidReuse() {
        reusable = false;
    }
}
