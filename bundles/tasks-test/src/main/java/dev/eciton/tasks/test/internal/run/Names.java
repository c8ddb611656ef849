package dev.eciton.tasks.test.internal.run;

import dev.eciton.tasks.test.runner.Selection;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the names of classes and methods from what a build file gives. */
public final class Names {
    private Names() {}

    /** The words between commas. */
    public static List<String> split(@Nullable String list) {
        return list == null
                ? List.of()
                : Arrays.stream(list.split(","))
                        .map(String::strip)
                        .filter(word -> !word.isEmpty())
                        .toList();
    }

    /** A class for each resource that exists and has one of some extensions. */
    public static List<Selection> classesOf(List<ResourceCollection> collections, List<String> extensions) {
        List<Selection> classes = new ArrayList<>();
        for (ResourceCollection collection : collections) {
            for (Resource resource : collection.toList()) {
                String name = resource.getName();
                if (extensions.stream().anyMatch(name::endsWith) && resource.isExists()) {
                    classes.add(new Selection(
                            name.substring(0, name.lastIndexOf('.'))
                                    .replace('/', '.')
                                    .replace('\\', '.'),
                            null,
                            List.of()));
                }
            }
        }
        return classes;
    }
}
