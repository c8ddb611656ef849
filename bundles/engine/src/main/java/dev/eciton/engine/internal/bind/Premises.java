package dev.eciton.engine.internal.bind;

import dev.eciton.api.BuildException;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.project.EngineProject;
import dev.eciton.engine.internal.registry.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** What a binding took from the project. While all of it holds, binding again would give the same object. */
public final class Premises {
    private final EngineProject project;
    private final List<BooleanSupplier> tests = new ArrayList<>();

    public Premises(EngineProject project) {
        this.project = project;
    }

    public boolean hold() {
        try {
            for (BooleanSupplier test : tests) {
                if (!test.getAsBoolean()) {
                    return false;
                }
            }
            return true;
        } catch (BuildException changed) {
            return false;
        }
    }

    Object expand(String text) {
        if (text.indexOf('$') < 0) {
            return text;
        }
        Object value = project.parseProperties(text);
        tests.add(() -> value.equals(project.parseProperties(text)));
        return value;
    }

    /** A task may expand its text as it receives it. Text that cannot be expanded is the task's to judge. */
    void text(String text) {
        if (text.contains("${toString:")) {
            tests.add(() -> false);
        } else if (text.contains("${") && text.lastIndexOf('}') > text.lastIndexOf("${")) {
            expand(text);
        }
    }

    boolean allow(Element element) {
        if (!Guards.isGuarded(element)) {
            return true;
        }
        boolean allowed = Guards.allow(element, project);
        tests.add(() -> allowed == Guards.allow(element, project));
        return allowed;
    }

    void reference(String id) {
        Object referenced = project.getReference(id);
        tests.add(() -> project.getReference(id) == referenced);
    }

    public List<Candidate> meaning(Name name) {
        List<Candidate> candidates = project.getDefinitions().find(name);
        tests.add(() -> project.getDefinitions().find(name) == candidates);
        return candidates;
    }

    /** Notes something that must be bound anew each time. */
    public void neverAgain() {
        tests.add(() -> false);
    }
}
