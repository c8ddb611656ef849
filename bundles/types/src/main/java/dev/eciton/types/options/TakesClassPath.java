package dev.eciton.types.options;

import dev.eciton.api.Doc;
import dev.eciton.api.Reference;
import dev.eciton.types.Path;

/** The attributes and the nested element of whatever looks for classes or resources. */
public interface TakesClassPath {
    /** Where they are kept. */
    ClassPathOption classPath();

    @Doc("Where to look, besides the build's own classes.")
    default void setClasspath(Path path) {
        classPath().add(path);
    }

    @Doc("The id of a path to look in.")
    default void setClasspathRef(Reference id) {
        classPath().add(id);
    }

    @Doc("A path to look in.")
    default void addClasspath(Path path) {
        classPath().add(path);
    }
}
