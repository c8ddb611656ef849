package dev.eciton.tasks.text.internal.tokens;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.tasks.text.internal.io.RegexEdit;
import org.jspecify.annotations.Nullable;

/** A string filter that works with a regular expression. */
public abstract class RegexStringFilter extends StandaloneStringFilter {
    private volatile @Nullable RegexEdit compiled;
    private @Nullable String pattern;
    private @Nullable String replace;
    private String flags = "";

    @Doc("The regular expression.")
    public void setPattern(String pattern) {
        this.pattern = pattern;
    }

    @Doc("The substitution, with groups as \\1 to \\9.")
    public void setReplace(String replace) {
        this.replace = replace;
    }

    @Doc("Any of g (every match), i (ignore case), m (multiline) and s (a dot matches a line break).")
    public void setFlags(String flags) {
        this.flags = flags;
    }

    final boolean hasSubstitution() {
        return replace != null;
    }

    final RegexEdit edit(String element) {
        RegexEdit edit = compiled;
        if (edit == null) {
            if (pattern == null) {
                throw new BuildException("<" + element + "> needs the attribute \"pattern\"", getLocation());
            }
            edit = new RegexEdit(pattern, flags, replace == null ? "" : replace);
            compiled = edit;
        }
        return edit;
    }
}
