package dev.eciton.tasks.java.internal.doc;

import dev.eciton.api.Doc;
import dev.eciton.api.ProjectComponent;

/** HTML, given as an element's text. */
@Doc("HTML, given as text.")
public final class Html extends ProjectComponent {
    private final StringBuilder text = new StringBuilder();

    public void addText(String more) {
        text.append(more);
    }

    String expanded() {
        return getProject().replaceProperties(text.toString());
    }
}
