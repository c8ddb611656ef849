package dev.eciton.engine.internal.effects;

import dev.eciton.api.Recorder.Access;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a record holds. Not thread-safe. */
final class Uses {
    /** One entry for each file, with a bit for each kind of access. */
    final Map<Path, Integer> files = new LinkedHashMap<>();
    /** Folders that are read with all that is below them. */
    final Set<Path> trees = new LinkedHashSet<>();

    final Set<String> propertiesRead = new HashSet<>();
    /** The names of all properties, each time that a copy was taken. They are sorted in only if someone asks. */
    final List<String[]> propertiesCopied = new ArrayList<>();

    boolean listsProperties;

    final Set<String> propertiesSet = new LinkedHashSet<>();
    final Set<String> variables = new LinkedHashSet<>();
    final List<List<String>> processes = new ArrayList<>();
    final Set<String> gaps = new LinkedHashSet<>();
    /** The first project's properties and references. They are noted only while targets run side by side. */
    final Set<String> namesRead = new HashSet<>();

    final Set<String> namesSet = new HashSet<>();
    /** These too are noted only while targets run side by side. */
    final List<Search> searches = new ArrayList<>();

    static int bitOf(Access access) {
        return 1 << access.ordinal();
    }

    void file(Path file, int bits) {
        Integer before = files.put(file, bits);
        if (before != null && (before & ~bits) != 0) {
            files.put(file, before | bits);
        }
    }

    /** Lets go of what can be large, as a thread or a type may keep the record long after its task. */
    void release() {
        files.clear();
        propertiesCopied.clear();
        processes.clear();
    }

    /** Counts the properties that another record copied as read. */
    void addCopied(Uses other) {
        for (String[] names : other.propertiesCopied) {
            listsProperties = true;
            Collections.addAll(propertiesRead, names);
        }
    }

    void addAll(Uses other) {
        for (Map.Entry<Path, Integer> entry : other.files.entrySet()) {
            file(entry.getKey(), entry.getValue());
        }
        trees.addAll(other.trees);
        propertiesRead.addAll(other.propertiesRead);
        listsProperties |= other.listsProperties;
        propertiesSet.addAll(other.propertiesSet);
        variables.addAll(other.variables);
        processes.addAll(other.processes);
        gaps.addAll(other.gaps);
        namesRead.addAll(other.namesRead);
        namesSet.addAll(other.namesSet);
        searches.addAll(other.searches);
    }
}
