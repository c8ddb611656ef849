package dev.eciton.tasks.java.internal.incremental;

import dev.eciton.types.io.FileUtils;
import dev.eciton.types.state.Digest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files that Lombok reads by itself: one in the folder of each source and in each above it, and their imports. */
final class LombokConfig {
    static final String NAME = "lombok.config";

    private static final Pattern IMPORT = Pattern.compile("(?m)^\\s*import\\s+([^!\\r\\n]*[^!\\s])");

    private LombokConfig() {}

    static boolean isLombok(String processor) {
        return processor.startsWith("lombok.");
    }

    /** Their hash, which is the same in any checkout. */
    static Digest digest(Workspace work) throws IOException {
        Digest.Builder all = Digest.builder();
        if (work.processors().names().stream().noneMatch(LombokConfig::isLombok)) {
            return all.build();
        }
        Set<Path> folders = new HashSet<>();
        for (Source source : work.selected.values()) {
            for (Path folder = Path.of(source.file()).getParent();
                    folder != null && folders.add(folder);
                    folder = folder.getParent()) {
                Path file = folder.resolve(NAME);
                if (work.files.isFile(file)) {
                    all.add(Path.of(source.root()).relativize(folder).toString());
                    add(file, work, new HashSet<>(), all);
                }
            }
        }
        return all.build();
    }

    private static void add(Path file, Workspace work, Set<Path> seen, Digest.Builder all) throws IOException {
        if (!seen.add(file) || !work.files.isFile(file)) {
            return;
        }
        byte[] content = work.files.readAllBytes(file);
        all.add(content);
        for (Matcher line = IMPORT.matcher(new String(content, StandardCharsets.UTF_8)); line.find(); ) {
            add(
                    FileUtils.resolveFile(file.toFile().getParentFile(), line.group(1))
                            .toPath(),
                    work,
                    seen,
                    all);
        }
    }
}
