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

    /** Checks the elements and gives their manifest. */
    public Manifest toManifest() {
        Manifest manifest = new Manifest();
        attributes.forEach(attribute -> attribute.addTo(manifest.main(), manifest));
        for (NamedSection section : sections) {
            if (section.name == null) {
                throw new BuildException("Sections must have a name", section.getLocation());
            }
            Section target = manifest.newSection(ManifestWriter.onOneLine(section.name));
            section.attributes.forEach(attribute -> attribute.addTo(target, manifest));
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

        @Doc("The value. A line break in it becomes a space.")
        public void setValue(String attributeValue) {
            value = attributeValue;
        }

        private void addTo(Section section, Manifest manifest) {
            try {
                if (name == null || name.isEmpty() || value == null) {
                    throw new BuildException("Attributes must have name and value");
                }
                checkName(name);
                String line = ManifestWriter.onOneLine(value);
                if (!line.equals(value)) {
                    manifest.warn(
                            "A value cannot hold a line break or a NUL; \"" + name + "\" has a space in its place");
                }
                section.add(name, line, manifest::warn);
            } catch (BuildException e) {
                e.setLocation(getLocation());
                throw e;
            }
        }

        private static void checkName(String name) {
            if (name.equalsIgnoreCase(Section.NAME)) {
                throw new BuildException(
                        "Specify the section name using the \"name\" attribute of the <section> element rather than using a \"Name\" manifest attribute");
            }
            if (name.charAt(0) == '-' || name.charAt(0) == '_') {
                throw new BuildException("Manifest attribute names must not start with '" + name.charAt(0) + "'.");
            }
            for (int i = 0; i < name.length(); i++) {
                char c = name.charAt(i);
                if (c > 'z' || !(Character.isLetterOrDigit(c) || c == '-' || c == '_')) {
                    throw new BuildException("Manifest attribute names must not contain '" + c + "'");
                }
            }
        }
    }
}
