package dev.eciton.tasks.java.internal.incremental;

import dev.eciton.tasks.java.internal.analysis.CompilerArguments;
import dev.eciton.tasks.java.internal.lookup.Libraries;
import dev.eciton.tasks.java.internal.state.Precision;
import dev.eciton.tasks.java.internal.state.TaskState;
import dev.eciton.tasks.java.internal.state.Unit;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileReplacement;
import dev.eciton.types.state.Digest;
import dev.eciton.types.state.FileStamp;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Compiles everything with a compiler that cannot be followed. It removes the task's old outputs first, and takes for
 * the new ones what changed in the output folders meanwhile, as far as it can have come of the sources.
 */
final class OpaqueCompilation {
    private final Workspace work;
    private final Plan plan;
    private final OutputFiles outputs;

    OpaqueCompilation(Workspace work, Plan plan) {
        this.work = work;
        this.plan = plan;
        this.outputs = new OutputFiles(work);
    }

    Result run(boolean announced) throws IOException {
        List<String> sources = List.copyOf(work.selected.keySet());
        List<String> expected =
                work.selected.values().stream().map(Source::classFile).toList();
        Set<String> obsolete = outputs.obsolete(Set.of(), expected);
        outputs.begin(expected);
        outputs.delete(obsolete);
        for (String file : expected) {
            work.files.delete(Path.of(file)); // An adapter would take it as up to date.
        }
        if (!announced) {
            work.compilation.compiler().announce(sources);
        }
        Map<String, FileStamp> before = stamps();
        Path view = null;
        boolean compiled = false;
        Map<String, Unit> units;
        try {
            view = viewOfOutput(before.keySet());
            compiled = work.compilation.compiler().compile(sources, view == null ? null : classPathWith(view));
            if (compiled && work.compilation.fillsPackageInfo()) {
                fillPackageInfos();
            }
        } finally {
            if (view != null) {
                FileAccess.of(null).deleteTree(view);
            }
            units = units(before);
            if (!compiled) {
                outputs.save(TaskState.unfinished(work.identity, units));
            }
        }
        if (!compiled) {
            return new Result(Outcome.FAILED, work.ledger.entries().get(work.id), 0);
        }
        TaskState state = new NewState(work, Precision.NONE, units).build(units.keySet());
        return new Result(Outcome.UPDATED, outputs.save(state), 0);
    }

    private Map<String, FileStamp> stamps() throws IOException {
        Map<String, FileStamp> stamps = new HashMap<>();
        try (Libraries all = new Libraries(work.build, work.files, work.hashes, file -> false, 0)) {
            for (String folder : work.outputFolders()) {
                for (String file : all.walk(folder)) {
                    FileStamp stamp = work.hashes.stamp(file);
                    if (stamp != null) {
                        stamps.put(file, stamp);
                    }
                }
            }
        }
        return stamps;
    }

    /** A copy of the output folder without what a clean build would lack, if that differs for a compiler. */
    private @Nullable Path viewOfOutput(Set<String> present) throws IOException {
        String output = work.arguments.output("-d");
        if (output == null || !work.arguments.path(CompilerArguments.CLASS_PATH).contains(output)) {
            return null;
        }
        List<String> inside = present.stream()
                .filter(file -> file.startsWith(output + File.separator))
                .toList();
        String services = File.separator + "services" + File.separator;
        if (inside.stream()
                .noneMatch(file -> (file.endsWith(".class") || file.contains(services)) && work.view.isHidden(file))) {
            return null;
        }
        Path view = Files.createTempDirectory("eciton-classes");
        for (String file : inside) {
            if (!work.view.isHidden(file)) {
                Path copy = Path.of(view + file.substring(output.length()));
                Files.createDirectories(copy.getParent());
                Files.copy(Path.of(file), copy, StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        return view;
    }

    private List<String> classPathWith(Path view) {
        List<String> entries = new ArrayList<>(work.arguments.path(CompilerArguments.CLASS_PATH));
        entries.replaceAll(entry -> entry.equals(work.arguments.output("-d")) ? view.toString() : entry);
        return entries;
    }

    private void fillPackageInfos() throws IOException {
        for (Source source : work.selected.values()) {
            Path file = Path.of(source.classFile());
            if (source.isPackageInfo() && !work.files.exists(file)) {
                EmptyPackageInfo.announce(work.compilation.task(), source);
                FileReplacement.write(work.compilation.task().getProject(), file, EmptyPackageInfo.of(source));
            }
        }
    }

    private Map<String, Unit> units(Map<String, FileStamp> before) throws IOException {
        ClassOrigins origins = new ClassOrigins(work);
        Map<String, Map<String, Digest>> made = new HashMap<>();
        for (Map.Entry<String, FileStamp> entry : stamps().entrySet()) {
            String file = entry.getKey();
            FileStamp old = before.get(file);
            if (entry.getValue().equals(old) || !isCompilers(file, old == null)) {
                continue;
            }
            String source = origins.sourceOf(file);
            if (source != null
                    || !file.endsWith(".class")
                    || work.processors().arePresent()
                    || origins.mayBeOfSources(file)) {
                work.files.written(Path.of(file));
                made.computeIfAbsent(source != null ? source : Unit.SHARED, any -> new HashMap<>())
                        .put(file, work.hashes.content(file));
            }
        }
        made.values().forEach(outputs -> work.view.adopt(outputs.keySet()));
        Map<String, Unit> units = new LinkedHashMap<>();
        for (String source : work.selected.keySet()) {
            units.put(
                    source,
                    Unit.opaque(
                            source,
                            plan.contents.getOrDefault(source, Unit.UNKNOWN),
                            made.getOrDefault(source, Map.of())));
        }
        units.put(Unit.SHARED, Unit.opaque(Unit.SHARED, Unit.UNKNOWN, made.getOrDefault(Unit.SHARED, Map.of())));
        return units;
    }

    /** Among the sources, a new file other than a class may as well be the user's. */
    private boolean isCompilers(String file, boolean isNew) throws IOException {
        if (file.endsWith(".class") || (file.endsWith(".h") && isBelow(file, work.arguments.output("-h")))) {
            return true;
        }
        String generated = work.arguments.output("-s");
        boolean amongSources = work.compilation.roots().stream().anyMatch(root -> isBelow(file, root));
        return isNew && work.processors().arePresent() && (isBelow(file, generated) || !amongSources);
    }

    private static boolean isBelow(String file, @Nullable String folder) {
        return folder != null && file.startsWith(folder + File.separator);
    }
}
