package dev.eciton.cache.internal.store;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The files and folders in which a task may write. There can be thousands, one for each document. Immutable. */
public final class OutputLocations {
    private final List<Path> locations;
    private final Map<Path, Integer> numbers = new HashMap<>();
    private final Set<Path> atOrAbove = new HashSet<>();

    /** Takes absolute, normalized paths. */
    public OutputLocations(List<Path> locations) {
        this.locations = List.copyOf(locations);
        for (int i = 0; i < locations.size(); i++) {
            numbers.putIfAbsent(locations.get(i), i);
            Path each = locations.get(i);
            while (each != null && atOrAbove.add(each)) {
                each = each.getParent();
            }
        }
    }

    public List<Path> list() {
        return locations;
    }

    /** Whether a file is a location, or lies below one. */
    public boolean contain(Path file) {
        return numberOf(file) >= 0;
    }

    /** Whether a file is a location, or a folder above one. */
    public boolean lieIn(Path file) {
        return atOrAbove.contains(file);
    }

    /** The {@linkplain OutputFile#path path} of a file in an entry, if it lies at or below a location. */
    public Optional<String> pathOf(Path file) {
        int number = numberOf(file);
        if (number < 0) {
            return Optional.empty();
        }
        String inner = locations.get(number).relativize(file).toString().replace(File.separatorChar, '/');
        return Optional.of(inner.isEmpty() ? Integer.toString(number) : number + "/" + inner);
    }

    /** That of the outermost location around a file, or -1. */
    private int numberOf(Path file) {
        int number = -1;
        for (Path each = file; each != null; each = each.getParent()) {
            number = numbers.getOrDefault(each, number);
        }
        return number;
    }
}
