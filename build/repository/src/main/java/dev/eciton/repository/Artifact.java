package dev.eciton.repository;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A jar of the distribution, by its coordinates. */
record Artifact(String group, String name, String version) {
    private static final Pattern LISTED = Pattern.compile("\\s+([\\w.-]+):([\\w.-]+):jar:([\\w.-]+):.*");

    /** Reads a line of {@code dependency:list}. */
    static Optional<Artifact> parse(String line) {
        Matcher found = LISTED.matcher(line);
        return found.matches()
                ? Optional.of(new Artifact(found.group(1), found.group(2), found.group(3)))
                : Optional.empty();
    }

    String folder() {
        return group.replace('.', '/') + "/" + name + "/" + version;
    }

    /** The path of one of its files in a repository. */
    String file(String suffix) {
        return folder() + "/" + name + "-" + version + suffix;
    }

    String url() {
        return "mvn:" + group + "/" + name + "/" + version;
    }
}
