package dev.eciton.tasks.core.internal.settings;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.types.filters.FilterSet;
import java.io.File;
import org.jspecify.annotations.Nullable;

@Doc("Sets tokens that copy and move replace when filtering is on.")
public final class Filter extends Task {
    private @Nullable String token;
    private @Nullable String value;
    private @Nullable File filtersFile;

    @Doc("The token, without the @ at its ends.")
    public void setToken(String token) {
        this.token = token;
    }

    @Doc("What replaces it.")
    public void setValue(String value) {
        this.value = value;
    }

    @Doc("A property file of tokens and values.")
    public void setFiltersFile(File filtersFile) {
        this.filtersFile = filtersFile;
    }

    @Override
    public void execute() {
        FilterSet filters = FilterSet.global(getProject());
        if (token != null && value != null && filtersFile == null) {
            filters.addFilter(token, value);
        } else if (token == null && value == null && filtersFile != null) {
            log("Reading filters from " + filtersFile, Project.MSG_VERBOSE);
            filters.readFiltersFromFile(filtersFile);
        } else {
            throw new BuildException("<filter> needs either token and value, or filtersfile alone");
        }
    }
}
