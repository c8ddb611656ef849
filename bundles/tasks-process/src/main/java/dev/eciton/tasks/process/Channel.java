package dev.eciton.tasks.process;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.types.filters.FilterChain;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.mappers.FileNameMapper;
import dev.eciton.types.mappers.Mapper;
import java.io.File;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a build file says about one of a program's three streams. Null is not set. */
final class Channel {
    final List<FilterChain> filters = new ArrayList<>();

    @Nullable
    File file;

    @Nullable
    String property;

    @Nullable
    String encoding;

    boolean discard;
    private final String name;
    private @Nullable Mapper mapper;

    /** The settings for one run of a program. */
    record Plan(
            List<File> files, @Nullable String property, Charset charset, List<FilterChain> filters, boolean discard) {
        boolean isStored() {
            return !files.isEmpty() || property != null;
        }
    }

    Channel(String name) {
        this.name = name;
    }

    void use(Mapper names) {
        if (file != null) {
            throw new BuildException("<redirector> has both " + name + " and a nested <" + name + "mapper>")
                    .withHint("Keep one of them.");
        }
        if (mapper != null) {
            throw new BuildException("<redirector> has more than one <" + name + "mapper>")
                    .withHint("Nest the mappers in one of them.");
        }
        mapper = names;
    }

    /** The settings for a source, with those of another channel where this one has none. */
    Plan plan(Project project, @Nullable String source, Channel fallback) {
        List<File> files = files(project, source);
        return new Plan(
                files.isEmpty() ? fallback.files(project, source) : files,
                property != null ? property : fallback.property,
                FileUtils.charset(encoding),
                filters,
                discard || fallback.discard);
    }

    List<File> files(Project project, @Nullable String source) {
        if (mapper == null) {
            return file == null ? List.of() : List.of(file);
        }
        Set<File> files = new LinkedHashSet<>();
        for (String mapped : map(mapper.getImplementation(), source)) {
            files.add(project.resolveFile(mapped));
        }
        return List.copyOf(files);
    }

    /** With no source, Ant's rule is to ask the mapper for null. Only one that ignores the name has an answer. */
    @SuppressWarnings({"NullAway", "CatchingUnchecked"})
    private static String[] map(FileNameMapper names, @Nullable String source) {
        try {
            return Objects.requireNonNullElse(names.mapFileName(source), new String[0]);
        } catch (NullPointerException e) {
            if (source != null) {
                throw e;
            }
            return new String[0];
        }
    }
}
