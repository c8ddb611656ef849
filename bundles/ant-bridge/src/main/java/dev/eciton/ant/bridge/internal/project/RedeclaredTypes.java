package dev.eciton.ant.bridge.internal.project;

import dev.eciton.ant.bridge.internal.convert.Exceptions;
import dev.eciton.ant.bridge.internal.definition.AntDefinition;
import dev.eciton.api.library.Element;
import dev.eciton.api.library.Kind;
import dev.eciton.types.DataType;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Stock types that have no way across, such as {@code redirector} and {@code assertions}. Ant's class of the same name
 * reads the element that declared one, the first time that Ant's code asks for it. Thread-safe.
 */
final class RedeclaredTypes {
    private final SharedProject project;
    private final Map<DataType, Object> made = Collections.synchronizedMap(new IdentityHashMap<>());

    RedeclaredTypes(SharedProject project) {
        this.project = project;
    }

    /** Ant's own reading of what an id names, or the object itself if it needs none or can have none. */
    Object of(String id, Object value) {
        if (!(value instanceof DataType type)) {
            return value;
        }
        Object read = made.get(type);
        if (read == null) {
            read = project.eciton()
                    .getDefinitions()
                    .declaration(id)
                    .filter(element -> element.location().equals(type.getLocation()))
                    .flatMap(this::read)
                    .orElse(value);
            made.put(type, read);
        }
        return read;
    }

    private Optional<Object> read(Element declaration) {
        List<Element.Attribute> attributes = declaration.attributes().stream()
                .filter(attribute -> !attribute.name().equalsIgnoreCase("id"))
                .toList();
        Element element = declaration.with(attributes, declaration.text(), declaration.children());
        return project.stock().published(element.namespace(), element.name()).stream()
                .filter(definition -> definition.kind() == Kind.TYPE)
                .findFirst()
                .map(definition -> {
                    DefinedElement defined = new DefinedElement((AntDefinition) definition, element, project, null);
                    return Exceptions.callEciton(() -> defined.run(defined::configured));
                });
    }
}
