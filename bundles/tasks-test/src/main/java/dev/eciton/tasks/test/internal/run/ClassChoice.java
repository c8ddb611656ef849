package dev.eciton.tasks.test.internal.run;

import dev.eciton.api.BuildException;
import dev.eciton.api.Location;
import dev.eciton.tasks.test.runner.Selection;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The classes and methods that one element names. */
public final class ClassChoice {
    final List<ResourceCollection> collections = new ArrayList<>();

    @Nullable
    String name;

    @Nullable
    String methods;

    /** The words between commas. */
    public static List<String> split(@Nullable String list) {
        return list == null
                ? List.of()
                : Arrays.stream(list.split(","))
                        .map(String::strip)
                        .filter(word -> !word.isEmpty())
                        .toList();
    }

    /** The one class, which must have a name. */
    public String className(Location location) {
        if (name == null || name.isBlank()) {
            throw new BuildException("<test> has no name", location).withHint("Set name to that of a class.");
        }
        return name;
    }

    /** Its methods, or null if the element does not say. */
    public @Nullable List<String> methods() {
        return methods == null ? null : split(methods);
    }

    /** A class for each resource that exists and has one of some extensions. */
    public List<Selection> classesOfFiles(List<String> extensions) {
        List<Selection> classes = new ArrayList<>();
        for (ResourceCollection collection : collections) {
            for (Resource resource : collection.toList()) {
                String file = resource.getName();
                if (extensions.stream().anyMatch(file::endsWith) && resource.isExists()) {
                    String stem = file.substring(0, file.lastIndexOf('.'));
                    classes.add(new Selection(stem.replace('/', '.').replace('\\', '.'), null, List.of()));
                }
            }
        }
        return classes;
    }
}
