package dev.eciton.tasks.java.internal.analysis;

import dev.eciton.tasks.java.internal.lookup.Declaration;
import dev.eciton.tasks.java.internal.lookup.Libraries;
import dev.eciton.tasks.java.internal.lookup.SearchPath;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The annotation processors and plug-ins that the compiler would load.
 *
 * @param path where it looks for them
 * @param names the processors' classes, in their order
 * @param declared by class, what a processor has declared to Gradle: isolating, aggregating or dynamic
 */
public record Processors(List<String> path, List<String> names, Map<String, String> declared, boolean plugins) {
    static final String ISOLATING = "isolating";
    static final String AGGREGATING = "aggregating";
    private static final Set<String> KINDS = Set.of(ISOLATING, AGGREGATING, "dynamic");

    /** From this release on, processors on the class path run only when an option asks for them. */
    private static final int ONLY_ON_REQUEST = 23;

    /**
     * Reads the declarations on the processor path, or else on the class path.
     *
     * @param ownJdk whether the compiler is this JDK's; of another, the widest rule is assumed
     */
    public static Processors find(CompilerArguments arguments, Libraries libraries, SearchPath search, boolean ownJdk)
            throws IOException {
        boolean ownPath = arguments.has(CompilerArguments.PROCESSOR_PATH);
        List<String> path =
                ownPath ? libraries.expand(arguments.path(CompilerArguments.PROCESSOR_PATH)) : search.classPath();
        Set<String> names = new LinkedHashSet<>();
        Map<String, String> declared = new HashMap<>();
        boolean plugins = arguments.last("-Xplugin") != null || arguments.has("--processor-module-path");
        for (String entry : path) {
            names.addAll(libraries.declared(entry, Declaration.PROCESSORS));
            plugins |= !libraries.declared(entry, Declaration.PLUGINS).isEmpty();
            for (String line : libraries.declared(entry, Declaration.INCREMENTAL_PROCESSORS)) {
                String[] parts = line.split(",");
                if (parts.length == 2) {
                    declared.putIfAbsent(parts[0].strip(), parts[1].strip().toLowerCase(Locale.ROOT));
                }
            }
        }
        String chosen = arguments.value("-processor");
        String mode = arguments.last("-proc:");
        boolean asked = ownPath || mode != null || arguments.last("-A") != null;
        if ("-proc:none".equals(mode)) {
            names.clear();
        } else if (chosen != null) {
            names.clear();
            Collections.addAll(names, chosen.split(","));
        } else if (ownJdk && !asked && Runtime.version().feature() >= ONLY_ON_REQUEST) {
            names.clear();
        }
        return new Processors(path, new ArrayList<>(names), declared, plugins);
    }

    public boolean arePresent() {
        return plugins || !names.isEmpty();
    }

    /** Why their work cannot be followed, as in "the plug-in may look at anything", or null if it can. */
    public @Nullable String obstacle() {
        for (String name : names) {
            if (!KINDS.contains(declared.getOrDefault(name, ""))) {
                return "the annotation processor " + name + " does not declare itself incremental";
            }
        }
        return plugins ? "the compiler has a plug-in" : null;
    }
}
