package dev.eciton.engine.internal.language;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.api.library.Element;
import dev.eciton.api.library.ElementDefinition;
import dev.eciton.api.library.Kind;
import dev.eciton.api.library.Shape;
import dev.eciton.api.library.Trait;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The {@code augment} task, whose {@code id} names an existing object and whose content is that object's. */
public final class Augment implements ElementDefinition {
    @Override
    public String namespace() {
        return "";
    }

    @Override
    public String name() {
        return "augment";
    }

    @Override
    public Kind kind() {
        return Kind.TASK;
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.RECORDS_EFFECTS);
    }

    @Override
    public Class<?> type() {
        return Augmenting.class;
    }

    @Override
    public boolean canActAs(Class<?> role) {
        return false;
    }

    @Override
    public Task newTask(Element element, Project project) {
        return new Augmenting(element);
    }

    @Override
    public Optional<String> refusal(Element element, Project project) {
        return element.attribute("id") == null ? Optional.of("augment attribute 'id' unset") : Optional.empty();
    }

    @Override
    public Object interpret(Element element, Class<?> role, Project project) {
        throw new BuildException("<augment> cannot be nested in a type");
    }

    @Override
    public Optional<Shape> shape(Project project) {
        return Optional.of(new Shape(
                "Adds attributes and nested elements to an existing reference.",
                List.of(new Shape.Attribute("id", String.class, List.of(), "The id of the object to add to.")),
                List.of(),
                List.of(),
                true,
                false,
                true,
                true));
    }

    private final class Augmenting extends Task {
        private final Element element;

        Augmenting(Element element) {
            this.element = element;
        }

        @Override
        public void execute() {
            refusal(element, getProject()).ifPresent(reason -> {
                throw new BuildException(reason);
            });
            String id = getProject().replaceProperties(String.valueOf(element.attribute("id")));
            Object existing = getProject().getReference(id);
            if (existing == null) {
                throw new BuildException("Unknown reference \"" + id + "\"")
                        .suggesting(id, getProject().getReferences().keySet());
            }
            List<Element.Attribute> attributes = element.attributes().stream()
                    .filter(attribute -> !attribute.name().equalsIgnoreCase("id"))
                    .toList();
            getProject()
                    .getDefinitions()
                    .configure(
                            existing,
                            new Element(
                                    element.namespace(),
                                    element.name(),
                                    "augmented reference \"" + id + "\"",
                                    attributes,
                                    element.text(),
                                    element.children(),
                                    element.location()));
        }
    }
}
