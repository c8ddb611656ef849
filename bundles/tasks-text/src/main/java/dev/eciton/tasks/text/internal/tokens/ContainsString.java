package dev.eciton.tasks.text.internal.tokens;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.ProjectComponent;
import dev.eciton.types.filters.StringFilter;
import org.jspecify.annotations.Nullable;

@Doc("Keeps the tokens that contain a string.")
public final class ContainsString extends ProjectComponent implements StringFilter {
    private @Nullable String contains;

    @Doc("The string.")
    public void setContains(String contains) {
        this.contains = contains;
    }

    @Override
    public @Nullable String filter(String token) {
        if (contains == null) {
            throw new BuildException("<containsstring> needs the attribute \"contains\"", getLocation());
        }
        return token.contains(contains) ? token : null;
    }
}
