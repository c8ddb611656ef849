package dev.eciton.ant.bridge.internal.definition;

import dev.eciton.ant.bridge.internal.loading.AntUsage;
import dev.eciton.ant.bridge.internal.runtime.BridgedBuild;
import dev.eciton.api.BuildException;
import dev.eciton.api.library.Element;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.tools.ant.AntTypeDefinition;
import org.apache.tools.ant.DynamicAttribute;
import org.apache.tools.ant.DynamicAttributeNS;
import org.apache.tools.ant.IntrospectionHelper;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.ProjectHelper;

/** Checks an element against Ant's classes without making an instance of any. In doubt, it lets the element pass. */
public final class ElementCheck {
    private final Project project;
    private final BridgedBuild build;
    private final Function<String, List<AntTypeDefinition>> definitions;

    /** Takes what gives all that a component's name can stand for. */
    public ElementCheck(Project project, BridgedBuild build, Function<String, List<AntTypeDefinition>> definitions) {
        this.project = project;
        this.build = build;
        this.definitions = definitions;
    }

    /** The first thing in an element that a definition does not take. */
    public Optional<BuildException> fault(AntDefinition definition, Element element) {
        return fault(ClassTypeDefinition.typeOf(definition.antType(build)), element);
    }

    private Optional<BuildException> fault(Class<?> type, Element element) {
        IntrospectionHelper bean = IntrospectionHelper.getHelper(project, type);
        if (!DynamicAttribute.class.isAssignableFrom(type) && !DynamicAttributeNS.class.isAssignableFrom(type)) {
            Set<String> names = bean.getAttributeMap().keySet();
            for (Element.Attribute attribute : element.attributes()) {
                String name = attribute.name().toLowerCase(Locale.ROOT);
                if (attribute.namespace().isEmpty()
                        && !name.equals("id")
                        && !name.equals(ProjectHelper.ANT_TYPE)
                        && !names.contains(name)) {
                    return Optional.of(refuse(element, "has no attribute \"" + attribute.name() + "\"", element)
                            .suggesting(name, names));
                }
            }
        }
        if (!element.text().isBlank() && !bean.supportsCharacters()) {
            return Optional.of(refuse(element, "takes no text", element));
        }
        return element.children().stream()
                .flatMap(child -> faultInChild(bean, element, child).stream())
                .findFirst();
    }

    private Optional<BuildException> faultInChild(IntrospectionHelper bean, Element parent, Element child) {
        if (isConditional(child)) {
            return Optional.empty();
        }
        String component = ProjectHelper.genComponentName(child.namespace(), child.name());
        if (bean.supportsReflectElement(parent.namespace(), component)) {
            String name = child.name().toLowerCase(Locale.ROOT);
            Class<?> type = bean.getElementType(name);
            boolean mayBeSubclass = bean.getElementMethod(name).getParameterCount() == 0
                    && (Modifier.isAbstract(type.getModifiers())
                            || !bean.getElementMethod(name)
                                    .getDeclaringClass()
                                    .getName()
                                    .startsWith(AntUsage.PACKAGES)
                            || type == Object.class);
            return mayBeSubclass || child.attribute(ProjectHelper.ANT_TYPE) != null
                    ? Optional.empty()
                    : fault(type, child);
        }
        for (AntTypeDefinition antType : definitions.apply(component)) {
            Class<?> exposed = antType.getExposedClass(project);
            if (exposed != null
                    && bean.getExtensionPoints().stream()
                            .anyMatch(add -> add.getParameterTypes()[0].isAssignableFrom(exposed))) {
                return fault(ClassTypeDefinition.typeOf(antType), child);
            }
        }
        if (bean.isDynamic() || bean.isContainer()) {
            return Optional.empty();
        }
        return Optional.of(refuse(parent, "takes no nested <" + child.qualifiedName() + ">", child)
                .suggesting(child.name(), bean.getNestedElementMap().keySet()));
    }

    /** Whether it counts is known only when the parent runs. */
    private static boolean isConditional(Element element) {
        return element.attributes().stream()
                .anyMatch(attribute -> attribute.namespace().startsWith("ant:"));
    }

    private static BuildException refuse(Element element, String complaint, Element place) {
        return new BuildException("<" + element.qualifiedName() + "> " + complaint, place.location());
    }
}
