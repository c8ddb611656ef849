package dev.eciton.tasks.java.internal.doc;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.tasks.java.internal.Options;
import dev.eciton.types.FileSet;
import dev.eciton.types.Resource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** A custom tag, or a set of files with a tag's definition on each line. */
@Doc("A custom tag, or with dir, files that have a tag's definition on each line.")
public final class Tag extends FileSet {
    private static final List<String> SCOPES =
            List.of("overview", "packages", "types", "constructors", "methods", "fields");

    private String name = "";
    private String scope = "a";
    private boolean enabled = true;

    @Doc("The tag's name, such as todo.")
    public void setName(String name) {
        this.name = name;
    }

    @Doc("Whether the tag is shown; by default it is.")
    public void setEnabled(boolean enabled) {
        this.enabled = enabled;
    }

    @Doc("Where the tag may stand: all, or some of overview, packages, types, constructors, methods and fields.")
    public void setScope(String list) {
        Set<String> given = new HashSet<>();
        Name.split(list.toLowerCase(Locale.ROOT)).forEach(word -> given.add(word.toString()));
        if (given.contains("all") ? given.size() > 1 : given.isEmpty() || !SCOPES.containsAll(given)) {
            throw new BuildException(
                    "The scope \"" + list + "\" must be \"all\", or some of " + String.join(", ", SCOPES) + ".");
        }
        scope = given.contains("all")
                ? "a"
                : SCOPES.stream()
                        .filter(given::contains)
                        .map(word -> word.substring(0, 1))
                        .collect(Collectors.joining());
    }

    void addTo(Options options) throws IOException {
        if (isReference() || getDir() != null) {
            for (Resource file : toList()) {
                try (InputStream in = file.getInputStream()) {
                    new String(in.readAllBytes(), Charset.defaultCharset())
                            .lines()
                            .filter(line -> !line.isBlank())
                            .forEach(line -> options.add("-tag", line));
                }
            }
        } else if (name.isEmpty()) {
            throw new BuildException("A <tag> needs a name, or a dir with files of tags.");
        } else if (getDescription() == null && enabled && scope.equals("a")) {
            options.add("-tag", name);
        } else {
            options.add(
                    "-tag",
                    name + (enabled ? ":" : ":X") + scope + (getDescription() == null ? "" : ":" + getDescription()));
        }
    }
}
