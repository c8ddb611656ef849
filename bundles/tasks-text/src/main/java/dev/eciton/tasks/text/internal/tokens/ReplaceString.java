package dev.eciton.tasks.text.internal.tokens;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;

@Doc("Replaces a string.")
public final class ReplaceString extends StandaloneStringFilter {
    private String from = "";
    private String to = "";

    @Doc("The string to replace.")
    public void setFrom(String from) {
        this.from = from;
    }

    @Doc("What replaces it. Default nothing.")
    public void setTo(String to) {
        this.to = to;
    }

    @Override
    public String filter(String token) {
        if (from.isEmpty()) {
            throw new BuildException(
                    "<replacestring> needs the attribute \"from\", which cannot be empty", getLocation());
        }
        return token.replace(from, to);
    }
}
