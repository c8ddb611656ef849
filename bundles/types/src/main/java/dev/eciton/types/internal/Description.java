package dev.eciton.types.internal;

import dev.eciton.api.Doc;

/** Text for readers. The engine gathers the top-level ones into the project's description. */
@Doc("A description of the project, shown with its targets.")
public final class Description {
    private final StringBuilder text = new StringBuilder();

    @Doc("The description.")
    public void addText(String more) {
        text.append(more);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
