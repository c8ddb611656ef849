package dev.eciton.tasks.java.internal.incremental;

import dev.eciton.api.cache.Work;
import dev.eciton.tasks.java.internal.analysis.CompilerArguments;
import dev.eciton.tasks.java.internal.lookup.Libraries.Part;
import dev.eciton.tasks.java.internal.lookup.SearchPath;
import dev.eciton.types.state.Digest;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Tells the output cache what a clean build's classes depend on. Nothing in it depends on the task's saved state. */
final class CacheKey {
    private final Workspace work;
    private final Work key;
    private final boolean processors;

    private CacheKey(Workspace work, Work key) throws IOException {
        this.work = work;
        this.key = key;
        this.processors = work.processors().arePresent();
    }

    static void describe(Workspace work, Plan plan, Work key) throws IOException {
        new CacheKey(work, key).describe(plan);
    }

    /** The places relative to which a state is stored. Equal keys give as many, in the same order. */
    static List<String> roots(Workspace work) throws IOException {
        List<String> roots = new ArrayList<>(work.outputFolders());
        roots.addAll(work.compilation.roots());
        roots.addAll(work.search().sourcePath());
        roots.addAll(work.search().classPath());
        roots.addAll(work.processors().path());
        roots.addAll(work.arguments.looseFiles());
        return roots;
    }

    private void describe(Plan plan) throws IOException {
        key.value("the options", String.join(" ", work.arguments.settings()));
        for (String root : work.compilation.roots()) {
            Digest.Builder selected = Digest.builder();
            for (Source source : work.selected.values()) {
                if (source.root().equals(root)) {
                    selected.add(source.className()).add(Objects.requireNonNull(plan.contents.get(source.file())));
                    key.input(Path.of(source.file()), String.valueOf(plan.contents.get(source.file())));
                }
            }
            key.input(Path.of(root), selected.build().toString());
        }
        key.value(
                "the paths",
                work.sourcePath().size() + " " + work.search().classPath().size());
        for (String entry : work.search().sourcePath()) {
            key.input(Path.of(entry), digest(entry, Part.SOURCES) + " " + fetchable(entry));
        }
        for (String entry : work.search().classPath()) {
            key.input(Path.of(entry), digest(entry, Part.API).toString());
        }
        for (String entry : work.arguments.platform()) {
            key.input(Path.of(entry), digest(entry, Part.API).toString());
        }
        key.value(
                "the modules", String.valueOf(new Fingerprints(work).settings().get(Fingerprints.PLATFORM)));
        key.value(LombokConfig.NAME, LombokConfig.digest(work).toString());
        if (work.arguments.has(CompilerArguments.PROCESSOR_PATH)) {
            for (String entry : work.processors().path()) {
                key.input(Path.of(entry), digest(entry, Part.ALL).toString());
            }
        }
        Set<String> outputs = new LinkedHashSet<>(work.outputFolders());
        for (String folder : outputs) {
            // A processor can read what earlier tasks put there.
            key.input(Path.of(folder), processors ? digest(folder, Part.ALL).toString() : moduleIn(folder));
            key.output(Path.of(folder));
        }
        for (String file : work.arguments.looseFiles()) {
            if (processors && !outputs.contains(file)) {
                key.input(Path.of(file));
            }
        }
        // They are read only to know the task again.
        for (Path file : Workspace.buildFiles(work.compilation.task())) {
            key.input(file, "");
        }
    }

    private Digest digest(String place, Part part) throws IOException {
        return work.libraries.digest(place, processors ? Part.ALL : part, work.selected::containsKey);
    }

    /** The compiler takes a module's other classes from its output folder, whatever the class path says. */
    private String moduleIn(String folder) throws IOException {
        boolean modular = work.arguments.has(CompilerArguments.MODULE_SOURCE_PATH)
                || work.search().find("module-info") != null
                || (work.files.exists(Path.of(folder, "module-info.class"))
                        && !work.view.isHidden(folder + File.separator + "module-info.class"))
                || work.selected.keySet().stream().anyMatch(Companions::isModule);
        return modular ? digest(folder, Part.API).toString() : "";
    }

    /** Which of a folder's sources win over a class file. Times decide that, and the key may hold none. */
    private Digest fetchable(String entry) {
        Digest.Builder winners = Digest.builder();
        for (String file : work.libraries.walk(entry)) {
            if (file.endsWith(".java") && file.length() > entry.length() && !work.selected.containsKey(file)) {
                String name = file.substring(entry.length() + 1, file.length() - ".java".length());
                SearchPath.Found found = work.search().find(name.replace(File.separatorChar, '/'));
                winners.add(found != null && found.isSource() ? name : "");
            }
        }
        return winners.build();
    }
}
