package dev.eciton.tasks.test.internal.report;

import dev.eciton.api.Doc;
import dev.eciton.api.DynamicConfigurator;
import dev.eciton.api.Location;
import dev.eciton.api.ProjectComponent;
import dev.eciton.api.library.Element;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An element that is passed on to {@code <xslt>}, which checks it. */
@Doc("As in xslt.")
public final class XsltSetting extends ProjectComponent implements DynamicConfigurator {
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<XsltSetting> children = new ArrayList<>();
    private final String name;

    XsltSetting(String name) {
        this.name = name;
    }

    @Override
    public void setDynamicAttribute(String attribute, String value) {
        attributes.put(attribute.toLowerCase(Locale.ROOT), value);
    }

    @Override
    public Object createDynamicElement(String child) {
        XsltSetting setting = new XsltSetting(child);
        children.add(setting);
        return setting;
    }

    XsltSetting with(String attribute, String value) {
        setDynamicAttribute(attribute, value);
        return this;
    }

    XsltSetting with(XsltSetting child) {
        children.add(child);
        return this;
    }

    @Nullable
    String get(String attribute) {
        return attributes.get(attribute);
    }

    /** The values have been expanded once, and must not be again. */
    Element toElement(Location location) {
        return new Element(
                "",
                name,
                name,
                attributes.entrySet().stream()
                        .map(each -> new Element.Attribute(
                                each.getKey(), each.getValue().replace("$", "$$")))
                        .toList(),
                "",
                children.stream().map(child -> child.toElement(location)).toList(),
                location);
    }
}
