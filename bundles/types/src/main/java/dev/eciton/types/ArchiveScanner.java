package dev.eciton.types;

import dev.eciton.api.Project;
import dev.eciton.types.internal.scan.PathMatcher;
import dev.eciton.types.internal.scan.Scan;
import dev.eciton.types.internal.scan.Scan.Verdict;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Applies a scanner's patterns to the entries of an archive. */
final class ArchiveScanner extends DirectoryScanner {
    private final Map<String, Resource> entries = new HashMap<>();

    ArchiveScanner(Project project, List<Resource> entries) {
        super(project);
        for (Resource entry : entries) {
            this.entries.put(entry.getName(), entry);
        }
    }

    @Override
    Scan find(boolean everything) {
        PathMatcher includes = includeMatcher();
        PathMatcher excludes = excludeMatcher();
        Scan scan = new Scan();
        for (Resource entry : entries.values()) {
            String name = entry.getName().replace('\\', '/');
            name = name.startsWith("/") ? name.substring(1) : name;
            Verdict verdict = !includes.matches(name)
                    ? Verdict.NOT_INCLUDED
                    : excludes.matches(name) ? Verdict.EXCLUDED : Verdict.INCLUDED;
            scan.add(verdict, entry.isDirectory(), new Scan.Entry(entry.getName(), null));
        }
        return scan.sort();
    }

    @Override
    List<Resource> resources(List<Scan.Entry> found) {
        return found.stream().map(entry -> getResource(entry.name())).toList();
    }

    @Override
    public Resource getResource(String name) {
        Resource entry = entries.get(name);
        return entry != null ? entry : new Resource(name, name.isEmpty(), Resource.UNKNOWN_DATETIME, name.isEmpty());
    }
}
