package dev.eciton.types.internal.mappers;

import dev.eciton.api.Doc;
import org.jspecify.annotations.Nullable;

/** A mapper that matches names against {@code from} and builds {@code to} from what it finds. */
public abstract class PatternMapper extends StockMapper {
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
        if (from == null || (to == null && !(this instanceof GlobMapper))) {
            warnOnce("this mapper lacks the attribute \"" + (from == null ? "from" : "to") + "\", so it maps no name.");
            return null;
        }
        if (to == null) {
            warnOnce("this mapper lacks the attribute \"to\", so it maps names to \"null\", as in Ant.");
        }
        String mapped = map(name, from, String.valueOf(to));
        return mapped == null ? null : new String[] {mapped};
    }

    abstract @Nullable String map(String name, String fromPattern, String toPattern);

    final String withSlashes(String name) {
        return handleDirSep ? name.replace('\\', '/') : name;
    }
}
