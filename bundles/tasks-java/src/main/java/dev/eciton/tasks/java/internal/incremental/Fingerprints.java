package dev.eciton.tasks.java.internal.incremental;

import dev.eciton.tasks.java.internal.analysis.CompilerArguments;
import dev.eciton.tasks.java.internal.analysis.Processors;
import dev.eciton.tasks.java.internal.classfile.ClassNames;
import dev.eciton.tasks.java.internal.lookup.Libraries.Part;
import dev.eciton.tasks.java.internal.lookup.Stamps;
import dev.eciton.tasks.java.internal.state.Precision;
import dev.eciton.tasks.java.internal.state.TaskState;
import dev.eciton.types.state.Digest;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** The hashes of what concerns all of a task's sources alike. */
final class Fingerprints {
    static final String PLATFORM = "the module path or boot class path";

    private final Workspace work;

    Fingerprints(Workspace work) {
        this.work = work;
    }

    /** The settings that can be had without opening a library. */
    Map<String, Digest> plainSettings() {
        Map<String, Digest> settings = new LinkedHashMap<>();
        String encoding = work.arguments.value("-encoding");
        settings.put("the compiler or its JDK", work.compilation.compiler().identity(work.hashes));
        settings.put(
                "the encoding",
                Digest.of(encoding != null ? encoding : Charset.defaultCharset().name()));
        settings.put(
                "the options",
                Digest.of(String.join("\n", work.arguments.settings())
                        + work.arguments.outputs()
                        + work.compilation.fillsPackageInfo()));
        return settings;
    }

    Map<String, Digest> settings() throws IOException {
        Map<String, Digest> settings = plainSettings();
        settings.put(
                "the compiler's classes", digest(work.compilation.compiler().code(), Part.ALL));
        Digest.Builder platform = Digest.builder().add(digest(work.arguments.platform(), Part.API));
        for (String place : work.arguments.platform()) {
            // The name of a jar may be that of an automatic module.
            for (String file : work.libraries.walk(place)) {
                platform.add(file.endsWith(".jar") ? new File(file).getName() : "");
            }
        }
        settings.put(PLATFORM, platform.build());
        Processors processors = work.processors();
        Digest.Builder code = Digest.builder();
        if (processors.arePresent()) {
            code.add(processors.names().toString()).add(processors.path().toString());
            processors.names().forEach(name -> code.add(processors.declared().get(name)));
            if (work.arguments.has(CompilerArguments.PROCESSOR_PATH)) {
                code.add(digest(processors.path(), Part.ALL));
            }
            if (processors.plugins()) {
                code.add(digest(work.arguments.platform(), Part.ALL));
            }
        }
        settings.put("the annotation processors", code.build());
        settings.put(LombokConfig.NAME, LombokConfig.digest(work));
        Digest.Builder damaged = Digest.builder();
        for (List<String> path : List.of(work.search().classPath(), work.sourcePath())) {
            // The compiler opens every jar, even one from which it needs nothing.
            path.stream().filter(work.libraries::isDamaged).forEach(damaged::add);
        }
        settings.put("a jar that cannot be read", damaged.build());
        return settings;
    }

    /** The hash of the class path and of others' sources, as far as the uses of each source do not cover them. */
    Digest libraries(Precision precision, boolean processors, Predicate<String> ownSource) throws IOException {
        Digest.Builder all = Digest.builder();
        boolean anything = processors && precision == Precision.NONE;
        if (processors || precision != Precision.USES) {
            for (String entry : work.search().classPath()) {
                all.add(work.libraries.digest(entry, anything && !holdsOutput(entry) ? Part.ALL : Part.API, ownSource));
            }
        }
        if (precision != Precision.USES) {
            for (String entry : work.search().sourcePath()) {
                Part part = anything && !holdsOutput(entry) ? Part.ALL : Part.SOURCES;
                all.add(work.libraries.digest(entry, part, ownSource));
            }
        }
        return all.build();
    }

    /** Such a folder, as a whole project's is, changes with every build. */
    private boolean holdsOutput(String folder) {
        String output = work.arguments.output("-d");
        return output == null ? work.compilation.roots().contains(folder) : output.startsWith(folder + File.separator);
    }

    /** The content of what processors read, and of the files that arguments name. */
    Map<String, Digest> resources(Collection<String> read) throws IOException {
        Map<String, Digest> resources = new HashMap<>();
        for (String place : read) {
            resources.put(place, resource(place));
        }
        for (String file : work.arguments.looseFiles()) {
            if (!work.libraries.isFolder(file)) {
                resources.put(file, resource(file));
            }
        }
        return resources;
    }

    Digest resource(String place) throws IOException {
        return work.libraries.digest(place, Part.ALL, work.view::isHidden);
    }

    private Digest digest(List<String> places, Part part) throws IOException {
        Digest.Builder all = Digest.builder();
        for (String place : places) {
            all.add(work.libraries.digest(place, part, file -> false));
        }
        return all.build();
    }

    /** The class path entries, and those of the processors, that only manifests name. */
    List<String> linked() throws IOException {
        Set<String> linked = new TreeSet<>(work.search().classPath());
        linked.addAll(work.processors().path());
        work.arguments.path(CompilerArguments.CLASS_PATH).forEach(linked::remove);
        work.arguments.path(CompilerArguments.PROCESSOR_PATH).forEach(linked::remove);
        return new ArrayList<>(linked);
    }

    /** The stamps of everything, other than the task's own sources and outputs, that its saved state was made from. */
    Digest surroundings(long revision, List<String> linked) {
        TaskState state = work.old;
        Stamps stamps = new Stamps(work.libraries, work.hashes, work::isOwnSource);
        Set<String> packages = new TreeSet<>(state.packages().keySet());
        for (String name : state.classes().keySet()) {
            packages.add(ClassNames.packageOf(name));
        }
        boolean whole = state.processors() || state.precision() != Precision.USES;
        for (List<String> path :
                List.of(work.arguments.path(CompilerArguments.CLASS_PATH), linked, work.sourcePath())) {
            for (String entry : path) {
                if (whole) {
                    stamps.addAll(entry);
                } else {
                    stamps.addUsed(entry, packages, state.classes().keySet());
                }
            }
        }
        for (List<String> path : List.of(
                work.arguments.platform(),
                work.arguments.path(CompilerArguments.PROCESSOR_PATH),
                work.compilation.compiler().code())) {
            for (String entry : path) {
                stamps.addAll(entry);
            }
        }
        return stamps.digest(revision);
    }
}
