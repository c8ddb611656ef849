package dev.eciton.loggers;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.Target;

/** Names a target only once it has something to say. */
final class NoBannerLogger extends DefaultLogger {
    private String unnamedTarget = "";

    @Override
    public synchronized void targetStarted(BuildEvent event) {
        Target target = event.getTarget();
        unnamedTarget = target == null ? "" : target.getName();
    }

    @Override
    public synchronized void targetFinished(BuildEvent event) {
        unnamedTarget = "";
    }

    @Override
    public void messageLogged(BuildEvent event) {
        String message = event.getMessage();
        if (message != null && !message.isBlank()) {
            super.messageLogged(event);
        }
    }

    @Override
    synchronized void print(String lines, boolean isError) {
        if (!unnamedTarget.isEmpty()) {
            super.print(NEWLINE + unnamedTarget + ":" + NEWLINE, false);
            unnamedTarget = "";
        }
        super.print(lines, isError);
    }
}
