package dev.eciton.engine.internal.language;

import dev.eciton.api.ClassSpace;
import dev.eciton.api.Project;
import dev.eciton.api.library.BeanDefinition;
import dev.eciton.api.library.Kind;
import dev.eciton.api.library.Trait;
import java.util.Objects;
import java.util.Set;

/** The definition of a class that a build names. */
record ClassDefinition(String namespace, String name, Kind kind, Class<?> type, ClassSpace classes, Set<Trait> traits)
        implements BeanDefinition {
    @Override
    public Object newInstance(Project project) {
        // Asking for the loader lets it see classes that have been compiled into its folders since.
        Objects.requireNonNull(classes.getClassLoader());
        return project.getDefinitions().instantiate(type);
    }
}
