package dev.eciton.loggers;

import dev.eciton.api.BuildEvent;

/** Leaves out the targets' names and the word of success. */
final class SilentLogger extends DefaultLogger {
    @Override
    public void targetStarted(BuildEvent event) {}

    @Override
    public void buildFinished(BuildEvent event) {
        if (event.getException() != null) {
            super.buildFinished(event);
        }
    }
}
