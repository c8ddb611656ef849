package dev.eciton.engine.internal.language;

import dev.eciton.api.ClassSpace;
import dev.eciton.api.Project;
import dev.eciton.api.library.BeanDefinition;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Kind;
import dev.eciton.api.library.Trait;
import dev.eciton.api.tests.StandsForAntsTask;
import dev.eciton.engine.internal.registry.Redefinable;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * What a {@code <taskdef>} of one of Ant's test tasks defines. Old builds have one only to name JUnit's jar, and Ant's
 * class knows nothing of {@code --test}, {@code --affected} and {@code --jobs}.
 */
record NativeTestTask(
        String namespace, String name, BeanDefinition stock, ClassSpace classes, Supplier<Definition> original)
        implements BeanDefinition, Redefinable {
    /** The installed native task that does the work of a class of Ant's, if there is one. */
    static Optional<BeanDefinition> standingFor(String className, Project project) {
        String name = switch (className) {
            case "org.apache.tools.ant.taskdefs.optional.junit.JUnitTask" -> "junit";
            case "org.apache.tools.ant.taskdefs.optional.junitlauncher.confined.JUnitLauncherTask" -> "junitlauncher";
            default -> null;
        };
        if (name != null) {
            for (Candidate candidate : project.getDefinitions().find("", name)) {
                if (candidate.definition() instanceof BeanDefinition bean
                        && StandsForAntsTask.class.isAssignableFrom(bean.type())) {
                    return Optional.of(bean instanceof NativeTestTask earlier ? earlier.stock : bean);
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public boolean isLike(Definition other) {
        return other instanceof BeanDefinition && other.type() == type();
    }

    @Override
    public Kind kind() {
        return Kind.TASK;
    }

    @Override
    public Class<?> type() {
        return stock.type();
    }

    @Override
    public Set<Trait> traits() {
        return stock.traits();
    }

    @Override
    public boolean isDeferred() {
        return stock.isDeferred();
    }

    @Override
    public Object newInstance(Project project) {
        StandsForAntsTask task = (StandsForAntsTask) stock.newInstance(project);
        task.declaredBy(new StandsForAntsTask.Declaration(classes.getSources(), original));
        return task;
    }
}
