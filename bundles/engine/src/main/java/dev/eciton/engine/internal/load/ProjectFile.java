package dev.eciton.engine.internal.load;

import dev.eciton.api.BuildException;
import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.bind.Faults;
import dev.eciton.engine.internal.common.Exceptions;
import dev.eciton.engine.internal.common.Name;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A build file's declarations, checked for form. Immutable.
 *
 * @param names the names of all elements inside targets
 */
public record ProjectFile(
        Element root, List<Declaration> targets, List<Element> topLevel, String description, Set<Name> names) {
    private static final List<String> PROJECT_ATTRIBUTES = List.of("name", "default", "basedir", "id");
    private static final List<String> TARGET_ATTRIBUTES =
            List.of("name", "depends", "if", "unless", "description", "id", "extensionOf", "onMissingExtensionPoint");
    private static final List<String> ON_MISSING = List.of("fail", "warn", "ignore");

    /** A target or an extension point. */
    public record Declaration(
            Element element, String name, List<String> depends, List<String> extensionOf, String onMissing) {
        boolean isExtensionPoint() {
            return element.name().equals("extension-point");
        }
    }

    /** Reads a root element. Each fault goes to {@code faults}, and what it is in is passed over. */
    public static ProjectFile of(Element root, Consumer<BuildException> faults) {
        if (!root.name().equals("project") || !root.namespace().isEmpty()) {
            throw new BuildException(
                    "The root element is <" + root.qualifiedName() + ">, but a build file's is <project>",
                    root.location());
        }
        checkForm(root, PROJECT_ATTRIBUTES, faults);
        Map<String, Declaration> targets = new LinkedHashMap<>();
        List<Element> topLevel = new ArrayList<>();
        StringBuilder description = new StringBuilder();
        Set<Name> names = new HashSet<>();

        for (Element child : root.children()) {
            if (child.namespace().isEmpty()
                    && (child.name().equals("target") || child.name().equals("extension-point"))) {
                try {
                    checkForm(child, TARGET_ATTRIBUTES, faults);
                    Declaration target = declare(child);
                    if (targets.putIfAbsent(target.name(), target) != null) {
                        throw new BuildException("The file has two targets named \"" + target.name() + "\"");
                    }
                } catch (BuildException e) {
                    faults.accept(Exceptions.located(e, child.location()));
                }
                survey(child.children(), names);
            } else if (isDescription(child)) {
                description.append(child.text());
            } else {
                topLevel.add(child);
            }
        }
        return new ProjectFile(root, List.copyOf(targets.values()), topLevel, description.toString(), names);
    }

    public static boolean isDescription(Element element) {
        return element.namespace().isEmpty()
                && element.name().equals("description")
                && element.children().isEmpty();
    }

    private static void survey(List<Element> elements, Set<Name> names) {
        for (Element element : elements) {
            names.add(Name.of(element));
            survey(element.children(), names);
        }
    }

    private static void checkForm(Element element, List<String> allowed, Consumer<BuildException> faults) {
        for (Element.Attribute attribute : element.attributes()) {
            if (attribute.namespace().isEmpty() && !allowed.contains(attribute.name())) {
                faults.accept(Faults.noAttribute(element, attribute.name(), allowed));
            }
        }
        if (!element.text().isBlank()) {
            faults.accept(Faults.noText(element));
        }
    }

    private static Declaration declare(Element element) {
        String name = element.attribute("name");
        if (name == null || name.isEmpty()) {
            throw new BuildException("<" + element.name() + "> needs a name");
        }
        String onMissing = element.attribute("onMissingExtensionPoint");
        List<String> extensionOf = names(element.attribute("extensionOf"), "extensionOf", name);
        if (onMissing != null && extensionOf.isEmpty()) {
            throw new BuildException(
                    "onMissingExtensionPoint attribute cannot be specified unless extensionOf is specified");
        }
        Declaration target = new Declaration(
                element,
                name,
                names(element.attribute("depends"), "depends", name),
                extensionOf,
                onMissing == null ? "fail" : checkOnMissing(onMissing));
        if (target.isExtensionPoint() && !element.children().isEmpty()) {
            throw new BuildException("you must not nest child elements into an extension-point");
        }
        return target;
    }

    public static String checkOnMissing(String value) {
        String choice = value.toLowerCase(Locale.ROOT);
        if (!ON_MISSING.contains(choice)) {
            throw new BuildException("onMissingExtensionPoint cannot be \"" + value + "\"; use fail, warn or ignore")
                    .suggesting(value, ON_MISSING);
        }
        return choice;
    }

    private static List<String> names(@Nullable String list, String attribute, String target) {
        if (list == null || list.isEmpty()) {
            return List.of();
        }
        List<String> names = new ArrayList<>();
        for (String name : list.split(",", -1)) {
            if (name.isBlank()) {
                throw new BuildException(
                                "The target \"" + target + "\" has an empty name in " + attribute + "=\"" + list + "\"")
                        .withHint("Remove the extra comma.");
            }
            names.add(name.trim());
        }
        return List.copyOf(names);
    }
}
