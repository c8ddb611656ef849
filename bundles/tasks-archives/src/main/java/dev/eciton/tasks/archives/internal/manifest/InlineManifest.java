package dev.eciton.tasks.archives.internal.manifest;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.ProjectComponent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A manifest that is written in the build file. */
@Doc("The attributes and sections of a manifest.")
public final class InlineManifest {
    private final List<Attribute> attributes = new ArrayList<>();
    private final List<NamedSection> sections = new ArrayList<>();

    @Doc("An attribute of the main section.")
    public void addAttribute(Attribute attribute) {
        attributes.add(attribute);
    }

    @Doc("A named section.")
    public void addSection(NamedSection section) {
        sections.add(section);
    }

    /** Checks the elements and gives their manifest, which warns of names that Java cannot read. */
    public Manifest toManifest() {
        return toManifest(false);
    }

    Manifest toManifest(boolean refuseBadNames) {
        Manifest manifest = new Manifest();
        attributes.forEach(attribute -> attribute.addTo(manifest.main(), manifest, refuseBadNames));
        for (NamedSection section : sections) {
            if (section.name == null) {
                throw new BuildException("<section> needs the attribute \"name\"", section.getLocation());
            }
            Section target = manifest.newSection(section.name);
            section.attributes.forEach(attribute -> attribute.addTo(target, manifest, refuseBadNames));
        }
        return manifest;
    }

    @Doc("A named section of a manifest.")
    public static final class NamedSection extends ProjectComponent {
        private final List<Attribute> attributes = new ArrayList<>();
        private @Nullable String name;

        @Doc("The name of the section.")
        public void setName(String sectionName) {
            name = sectionName;
        }

        @Doc("An attribute of the section.")
        public void addAttribute(Attribute attribute) {
            attributes.add(attribute);
        }
    }

    @Doc("An attribute of a manifest.")
    public static final class Attribute extends ProjectComponent {
        private @Nullable String name;
        private @Nullable String value;

        @Doc("The name: letters, digits, hyphens and underscores.")
        public void setName(String attributeName) {
            name = attributeName;
        }

        @Doc("The value. A line break in it is written as it is, so a space must follow it.")
        public void setValue(String attributeValue) {
            value = attributeValue;
        }

        private void addTo(Section section, Manifest manifest, boolean refuseBadNames) {
            try {
                if (name == null || name.isEmpty() || value == null) {
                    throw new BuildException("<attribute> needs the attributes \"name\" and \"value\"");
                }
                if (name.equalsIgnoreCase(Section.NAME)) {
                    throw new BuildException("\"Name\" starts a section, so no attribute can have that name")
                            .withHint("Write <section name=\"" + value + "\">.");
                }
                String fault = faultOf(name);
                if (fault != null && refuseBadNames) {
                    throw new BuildException(fault).withHint("Use letters, digits, hyphens and underscores.");
                }
                if (fault != null) {
                    manifest.warn(fault + ", so Java may refuse the whole manifest");
                }
                if (breaksOut(value)) {
                    manifest.warn(
                            "The value of \"" + name + "\" has a line break with no space after it, which ends it");
                }
                section.add(name, value, manifest::warn);
            } catch (BuildException e) {
                e.setLocation(getLocation());
                throw e;
            }
        }

        private static boolean breaksOut(String value) {
            return (value.indexOf('\n') >= 0 || value.indexOf('\r') >= 0)
                    && (value + "end").lines().skip(1).anyMatch(line -> !line.startsWith(" "));
        }

        private static @Nullable String faultOf(String name) {
            for (int i = 0; i < name.length(); i++) {
                char c = name.charAt(i);
                if (c > 'z' || !(Character.isLetterOrDigit(c) || (i > 0 && (c == '-' || c == '_')))) {
                    return "The name \"" + name + "\" cannot " + (i == 0 ? "start with '" : "contain '") + c + "'";
                }
            }
            return null;
        }
    }
}
