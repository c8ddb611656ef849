package dev.eciton.engine.internal.check;

import dev.eciton.api.BuildException;
import dev.eciton.api.Location;
import dev.eciton.api.engine.Finding;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a check has found. An element that is reached twice, as in a macro, is reported once. */
final class Findings {
    private final Map<String, Finding> found = new LinkedHashMap<>();

    void add(Finding.Severity severity, BuildException detail) {
        found.putIfAbsent(detail.toString(), new Finding(severity, detail));
    }

    /** By file, in the order in which the files came up, and then by place. */
    List<Finding> sorted() {
        List<String> files = found.values().stream()
                .map(finding -> String.valueOf(finding.detail().getLocation().getFileName()))
                .distinct()
                .toList();
        Comparator<Location> byPlace = Comparator.<Location>comparingInt(
                        place -> files.indexOf(String.valueOf(place.getFileName())))
                .thenComparingInt(Location::getLineNumber)
                .thenComparingInt(Location::getColumnNumber);
        return found.values().stream()
                .sorted(Comparator.comparing(finding -> finding.detail().getLocation(), byPlace))
                .toList();
    }
}
