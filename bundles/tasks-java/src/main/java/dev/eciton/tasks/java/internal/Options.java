package dev.eciton.tasks.java.internal;

import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The words of a command line for a tool of the JDK, in the making. */
public final class Options {
    private final List<String> words = new ArrayList<>();

    public Options add(String... more) {
        Collections.addAll(words, more);
        return this;
    }

    public Options addAll(Collection<String> more) {
        words.addAll(more);
        return this;
    }

    /** Adds an option that has no value, if it is on. */
    public Options flag(String option, boolean on) {
        return on ? add(option) : this;
    }

    /** Adds an option and its value, if there is one. */
    public Options value(String option, @Nullable Object value) {
        return value == null ? this : add(option, value.toString());
    }

    /** Adds an option and its value as one word, if there is a value. */
    public Options joined(String option, @Nullable String value) {
        return value == null ? this : add(option.concat(value));
    }

    /** Adds an option and a path, unless that is empty. */
    public Options path(String option, List<String> entries) {
        return entries.isEmpty() ? this : add(option, String.join(File.pathSeparator, entries));
    }

    public List<String> toList() {
        return List.copyOf(words);
    }
}
