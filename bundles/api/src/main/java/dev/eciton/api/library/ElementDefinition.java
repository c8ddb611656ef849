package dev.eciton.api.library;

import dev.eciton.api.Project;
import dev.eciton.api.Task;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** A definition that is handed its element whole, and binds it by rules of its own. */
@ConsumerType
public interface ElementDefinition extends Definition {
    /** Why it cannot take an element, or nothing if it can or cannot tell. Runs and changes nothing. */
    Optional<String> refusal(Element element, Project project);

    /** Whether {@link #interpret} can give an instance of a parent's parameter type. Runs and changes nothing. */
    boolean canActAs(Class<?> role);

    /**
     * Makes the task for one run of an element that stands in a target or a container. The engine gives it its
     * project, location, target and name, sends its events and calls {@code execute()}, which does all the rest,
     * registering the element's {@code id} included. The engine has tested and removed the element's own
     * {@code ant:if} and {@code ant:unless} attributes, but not those of its children.
     */
    Task newTask(Element element, Project project);

    /** Makes and configures the object for a nested element, as an instance of a role that it can act as. */
    Object interpret(Element element, Class<?> role, Project project);

    /** What the element takes, or nothing if introspection of {@link #type()} tells that. */
    default Optional<Shape> shape(Project project) {
        return Optional.empty();
    }
}
