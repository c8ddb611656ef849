package dev.eciton.ant.bridge.internal.project;

import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.tools.ant.property.LocalProperties;
import org.apache.tools.ant.property.LocalPropertyStack;

/** Makes the scopes that Ant's containers open for local properties be Eciton's scopes. */
final class SharedLocals extends LocalPropertyStack {
    private final SharedProject project;
    private final ThreadLocal<Deque<Runnable>> open = ThreadLocal.withInitial(ArrayDeque::new);

    SharedLocals(SharedProject project) {
        this.project = project;
    }

    /** Runs work with this as the stack of the calling thread, and of those that it starts. */
    void share(Runnable work) {
        LocalProperties locals = LocalProperties.get(project);
        if (locals.get() == this) {
            work.run();
            return;
        }
        locals.set(this);
        try {
            work.run();
        } finally {
            locals.remove();
        }
    }

    @Override
    public void addLocal(String name) {
        project.eciton().addLocalProperty(name);
    }

    @Override
    public void enterScope() {
        open.get().push(project.eciton().openLocalScope());
    }

    @Override
    public void exitScope() {
        Deque<Runnable> scopes = open.get();
        scopes.pop().run();
        if (scopes.isEmpty()) {
            open.remove();
        }
    }

    /** Ant calls this on each thread of a parallel task. The scope ends with the thread. */
    @Override
    public LocalPropertyStack copy() {
        project.eciton().openLocalScope();
        return this;
    }
}
