package dev.eciton.types.internal.mappers;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.types.mappers.FileNameMapper;
import org.jspecify.annotations.Nullable;

/** A mapper that matches names against {@code from} and builds {@code to} from what it finds. */
public abstract class PatternMapper implements FileNameMapper {
    private @Nullable String from;
    private @Nullable String to;
    private boolean caseSensitive = true;
    private boolean handleDirSep;

    @Doc("Whether letter case counts; by default it does.")
    public void setCaseSensitive(boolean caseSensitive) {
        this.caseSensitive = caseSensitive;
    }

    public boolean isCaseSensitive() {
        return caseSensitive;
    }

    @Doc("Whether a backslash in a name counts as a slash.")
    public void setHandleDirSep(boolean handleDirSep) {
        this.handleDirSep = handleDirSep;
    }

    @Override
    @Doc("The pattern that names must match.")
    public void setFrom(String from) {
        this.from = from;
    }

    @Override
    @Doc("The pattern of the new names.")
    public void setTo(String to) {
        this.to = to;
    }

    @Override
    public final String @Nullable [] mapFileName(String name) {
        if (from == null || to == null) {
            throw new BuildException("this mapper requires a '" + (from == null ? "from" : "to") + "' attribute");
        }
        String mapped = map(name, from, to);
        return mapped == null ? null : new String[] {mapped};
    }

    abstract @Nullable String map(String name, String fromPattern, String toPattern);

    final String withSlashes(String name) {
        return handleDirSep ? name.replace('\\', '/') : name;
    }
}
