package dev.eciton.antunit.internal.listeners;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.BuildListener;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Task;

/** Shows the tests' messages as they are logged. */
@Doc("Passes what the tests log on to the calling build's log.")
public final class LogForwarder implements TestListener {
    @Override
    public void projectCreated(Task owner, Project test) {
        test.addBuildListener(new BuildListener() {
            @Override
            public void messageLogged(BuildEvent event) {
                // What is logged during a listener's call is dropped, so the listeners are told directly.
                BuildEvent forwarded = new BuildEvent(
                        owner.getProject(),
                        owner.getOwningTarget(),
                        owner,
                        event.getMessage(),
                        event.getPriority(),
                        event.getException());
                owner.getProject().getBuildListeners().forEach(listener -> listener.messageLogged(forwarded));
            }
        });
    }
}
