package dev.eciton.ant.bridge.internal.definition;

import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.api.library.Element;
import dev.eciton.api.library.Shape;
import java.util.Optional;

/** The work behind an {@link AntDefinition}, kept apart so that listing definitions loads none of Ant's classes. */
public interface Interpreter {
    Task newTask(AntDefinition definition, Element element, Project project);

    boolean canActAs(AntDefinition definition, Class<?> role);

    Object interpret(AntDefinition definition, Element element, Class<?> role, Project project);

    Optional<String> refusal(AntDefinition definition, Element element, Project project);

    Optional<Shape> shape(AntDefinition definition, Project project);
}
