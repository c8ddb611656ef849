package dev.eciton.tasks.archives.internal.manifest;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A jar manifest. Unlike the JDK's class it keeps the order of sections, and repeated class paths. */
public final class Manifest {
    static final String VERSION = "Manifest-Version";

    private final Map<String, Section> sections = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private Section main = new Section();

    /** What every manifest starts from. It is Ant's, so that a jar that either tool made is up to date for both. */
    public static Manifest standard() {
        Manifest manifest = new Manifest();
        manifest.main.put(VERSION, "1.0");
        manifest.main.put("Ant-Version", "Apache Ant 1.10.18");
        manifest.main.put("Created-By", Runtime.version() + " (" + System.getProperty("java.vm.vendor") + ")");
        return manifest;
    }

    /**
     * Reads a manifest.
     *
     * @throws BuildException if it is malformed; the message names the line
     */
    public static Manifest parse(byte[] content, Charset charset) {
        return new ManifestReader(charset).read(content);
    }

    /** The text in UTF-8. With {@code flatten}, repeated class paths become one attribute. */
    public byte[] toBytes(boolean flatten) {
        return new ManifestWriter(flatten).write(this);
    }

    /** Takes over another manifest's attributes, which win over this one's. */
    public void merge(Manifest other, boolean mergeClassPaths) {
        main.merge(other.main, mergeClassPaths);
        mergeSections(other, mergeClassPaths);
    }

    /** As {@link #merge}, but the other's main section takes the place of this one's. */
    public void replaceMain(Manifest other, boolean mergeClassPaths) {
        main = other.main;
        mergeSections(other, mergeClassPaths);
    }

    /** As {@link #merge}, without the main section. */
    public void mergeSections(Manifest other, boolean mergeClassPaths) {
        other.sections.forEach((name, section) -> section(name).merge(section, mergeClassPaths));
        warnings.addAll(other.warnings);
    }

    /** Gives a manifest that names no version the usual one, which then wins in a merge. */
    public Manifest withVersion() {
        if (main.value(VERSION) == null) {
            main.put(VERSION, "1.0");
        }
        return this;
    }

    boolean hasRepeatedAttributes() {
        return !Arrays.equals(toBytes(true), toBytes(false));
    }

    public @Nullable String mainValue(String name) {
        return main.value(name);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Whether both have the same attributes in the same sections, in any order. */
    public boolean hasSameContentAs(Manifest other) {
        if (!main.content().equals(other.main.content()) || !sections.keySet().equals(other.sections.keySet())) {
            return false;
        }
        for (Map.Entry<String, Section> section : sections.entrySet()) {
            if (!section.getValue()
                    .content()
                    .equals(other.section(section.getKey()).content())) {
                return false;
            }
        }
        return true;
    }

    Section main() {
        return main;
    }

    Map<String, Section> sections() {
        return sections;
    }

    /** The section of a name, made if need be. */
    Section section(String name) {
        return sections.computeIfAbsent(name, key -> new Section());
    }

    /** An empty section in place of any earlier one of that name. */
    Section newSection(String name) {
        Section section = new Section();
        sections.put(name, section);
        return section;
    }

    void warn(String warning) {
        warnings.add(warning);
    }
}
