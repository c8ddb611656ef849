package dev.eciton.tasks.java.internal.incremental;

import dev.eciton.tasks.java.internal.analysis.CompilerArguments;
import dev.eciton.tasks.java.internal.analysis.JavacResult;
import dev.eciton.tasks.java.internal.analysis.SourceFacts;
import dev.eciton.tasks.java.internal.classfile.ApiHashes;
import dev.eciton.tasks.java.internal.classfile.ClassApi;
import dev.eciton.tasks.java.internal.classfile.ClassApis;
import dev.eciton.tasks.java.internal.classfile.ClassNames;
import dev.eciton.tasks.java.internal.lookup.SearchPath;
import dev.eciton.tasks.java.internal.state.Precision;
import dev.eciton.tasks.java.internal.state.Unit;
import dev.eciton.tasks.java.internal.state.Uses;
import dev.eciton.types.state.Digest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The task's classes as they would be if a result of the compiler joined the units that are kept. Not thread-safe. */
final class Draft implements UsesResolver.Classes {
    /** What was compiled, by source. */
    final Map<String, Unit> fresh = new LinkedHashMap<>();

    final Map<String, Unit> kept;
    /** The content of the fresh units' outputs. */
    final Map<String, byte[]> contents = new LinkedHashMap<>();
    /** The sources for which a class file was made up. */
    final List<Source> filled = new ArrayList<>();

    final JavacResult result;

    private final Workspace work;
    private final Map<String, ClassApi> compiled = new HashMap<>();
    private final Map<String, String> sourceOfClass = new HashMap<>();
    private final Map<String, Set<String>> ownNames = new HashMap<>();
    private final Map<String, Set<String>> packages = new HashMap<>();
    private final Map<String, Optional<ClassApi>> apis = new HashMap<>();
    private boolean untraceable;

    /** The outputs of a unit that is being put together. */
    private static final class Made {
        final Map<String, Digest> outputs = new HashMap<>();
        final Map<String, String> classes = new HashMap<>();
        boolean inheritsBridges;
    }

    /** The last argument has the kept sources that were compiled only for the sake of others. */
    Draft(Workspace work, Plan plan, JavacResult result, Map<String, Unit> kept, Set<String> companions)
            throws IOException {
        this.work = work;
        this.result = result;
        this.kept = kept;
        Map<String, Made> made = new LinkedHashMap<>();
        Map<String, SourceFacts> facts = result.sources();
        facts.forEach((source, found) -> {
            untraceable |= !found.isAnalysed() || source.endsWith(")");
            if (found.isAnalysed() && !source.endsWith(")") && !companions.contains(source)) {
                made.put(source, new Made());
            }
        });
        result.outputs().forEach((file, output) -> {
            String source =
                    facts.containsKey(output.source()) && !output.source().endsWith(")")
                            ? output.source()
                            : Unit.SHARED;
            add(
                    file,
                    output.content(),
                    companions.contains(source) ? null : made.computeIfAbsent(source, any -> new Made()));
        });
        if (result.status() == JavacResult.Status.COMPILED && work.compilation.fillsPackageInfo()) {
            fillPackageInfos(made);
        }
        kept.values().forEach(unit -> declare(unit.source(), unit.classes().keySet()));
        made.forEach((source, unit) -> declare(source, unit.classes.keySet()));
        for (Map.Entry<String, Made> unit : made.entrySet()) {
            fresh.put(unit.getKey(), toUnit(unit.getKey(), unit.getValue(), plan));
        }
    }

    private void add(String file, byte[] content, @Nullable Made unit) {
        Digest digest = Digest.of(content);
        ClassApi api = file.endsWith(".class") ? ClassApis.of(work.build).get(digest, content) : null;
        if (api != null) {
            compiled.put(api.name(), api);
        }
        if (unit != null) {
            contents.put(file, content);
            unit.outputs.put(file, digest);
            if (api != null) {
                unit.inheritsBridges |= api.inheritsBridges();
            }
            if (api != null && !api.local()) {
                unit.classes.put(api.name(), file);
            }
        }
    }

    private void fillPackageInfos(Map<String, Made> made) throws IOException {
        for (Map.Entry<String, Made> unit : made.entrySet()) {
            Source source = work.selected.get(unit.getKey());
            if (source != null && source.isPackageInfo() && !contents.containsKey(source.classFile())) {
                byte[] content = EmptyPackageInfo.of(source);
                contents.put(source.classFile(), content);
                unit.getValue().outputs.put(source.classFile(), Digest.of(content));
                filled.add(source);
            }
        }
    }

    private void declare(String source, Set<String> classes) {
        for (String name : classes) {
            sourceOfClass.put(name, source);
            ownNames.computeIfAbsent(ClassNames.packageOf(name), any -> new HashSet<>())
                    .add(ClassNames.simple(name));
        }
    }

    private Unit toUnit(String source, Made made, Plan plan) throws IOException {
        SourceFacts facts = result.sources().get(source);
        Set<Unit.Mark> marks = EnumSet.noneOf(Unit.Mark.class);
        if (facts != null) {
            marks.addAll(facts.marks);
        }
        boolean shared = source.equals(Unit.SHARED);
        if (!shared && !work.selected.containsKey(source)) {
            marks.add(Unit.Mark.IMPLICIT);
        }
        return new Unit(
                source,
                shared ? Unit.UNKNOWN : plan.contents.computeIfAbsent(source, work.hashes::content),
                facts == null ? 0 : facts.outline(),
                marks,
                made.outputs,
                made.classes,
                facts == null ? Uses.NONE : UsesResolver.resolve(facts, made.inheritsBridges, this));
    }

    /** How much of a later change could be followed, as far as this result shows. */
    Precision precision() throws IOException {
        CompilerArguments arguments = work.arguments;
        boolean implicit = fresh.values().stream().anyMatch(unit -> unit.is(Unit.Mark.IMPLICIT));
        // Processors pass over what the compiler fetches by itself, and a module's classes are sought in its destdir.
        if (untraceable
                || result.breach() != null
                || (implicit && work.processors().arePresent())
                || (sourceOfClass.containsKey("module-info") && arguments.output("-d") == null)) {
            return Precision.NONE;
        }
        String doclint = arguments.last("-Xdoclint");
        // Uses of the classes of java.* are not noted.
        return ownClasses().stream().anyMatch(ClassNames::isPlatform)
                        || arguments.has(CompilerArguments.MODULE_SOURCE_PATH)
                        || arguments.has("--patch-module")
                        || (arguments.failsOnAuxiliaryClasses()
                                && sourceOfClass.entrySet().stream()
                                        .anyMatch(type -> ImplicitSources.isAuxiliary(type.getKey(), type.getValue())))
                        || (doclint != null && !doclint.equals("-Xdoclint:none"))
                ? Precision.BODIES
                : Precision.USES;
    }

    /** Whether the compiler takes the names of parameters from the debugging information of class files. */
    boolean readsParameterNames() {
        return work.old.processors() || work.arguments.has("-parameters");
    }

    /** The unit that declares a class. */
    @Nullable
    Unit unitOf(String name) {
        String source = sourceOfClass.get(name);
        return source == null ? null : fresh.getOrDefault(source, kept.get(source));
    }

    Set<String> ownClasses() {
        return sourceOfClass.keySet();
    }

    /** The API that the compiler has just given a class, be it only a companion's. */
    @Nullable
    ClassApi compiled(String name) {
        return compiled.get(name);
    }

    @Override
    public @Nullable ClassApi api(String name) throws IOException {
        ClassApi api = compiled.get(name);
        if (api != null) {
            return api;
        }
        Optional<ClassApi> known = apis.get(name);
        if (known == null) {
            String source = sourceOfClass.get(name);
            Unit unit = source == null ? null : kept.get(source);
            String file = unit == null ? null : unit.classes().get(name);
            SearchPath.Found found = file != null ? null : work.search().find(name);
            known = Optional.ofNullable(
                    file != null
                            ? work.libraries.api(file)
                            : found == null || found.isSource()
                                    ? null
                                    : work.search().api(found));
            apis.put(name, known);
        }
        return known.orElse(null);
    }

    ApiHashes hashes(String name) throws IOException {
        String source = sourceOfClass.get(name);
        ApiHashes before = source != null && kept.containsKey(source) && !fresh.containsKey(source)
                ? work.old.classes().get(name)
                : null;
        if (before != null) {
            return before;
        }
        ClassApi api = api(name);
        return api != null ? api.hashes() : work.search().find(name) == null ? ApiHashes.ABSENT : ApiHashes.SOURCE;
    }

    @Override
    public Set<String> names(String packageName) {
        return packages.computeIfAbsent(packageName, any -> {
            Set<String> names = new HashSet<>(ownNames.getOrDefault(packageName, Set.of()));
            for (String name : work.search().names(packageName)) {
                int nested = name.lastIndexOf('$') + 1;
                if (nested == 0 || nested == name.length() || !Character.isDigit(name.charAt(nested))) {
                    names.add(name);
                }
            }
            return names;
        });
    }
}
