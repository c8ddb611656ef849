package dev.eciton.launcher.framework;

import dev.eciton.launcher.host.Folders;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Says when each jar of the bundles folder starts, as {@code config/bundles.list} has it. */
final class BundleList {
    static final String ALWAYS = "always";
    static final String LIBRARIES = "libraries";
    static final String DEPLOYED = "deployed";

    /** The bundles that an embedding program adds. They can count on what a deployed bundle can. */
    static final String EMBEDDERS = "embedders";

    private final Map<String, List<File>> sections = new HashMap<>();

    BundleList(File home) {
        File folder = new File(home, "bundles");
        List<File> present = Folders.list(folder);
        List<File> unlisted = new ArrayList<>(present);
        List<File> section = section(ALWAYS);
        for (String text : Folders.read(new File(home, "config/bundles.list")).split("\n")) {
            String line = text.strip();
            File jar = new File(folder, line + ".jar");
            if (line.startsWith("[") && line.endsWith("]")) {
                section = section(line.substring(1, line.length() - 1));
            } else if (present.contains(jar)) {
                section.add(jar);
                unlisted.remove(jar);
            }
        }
        for (File file : unlisted) {
            if (file.getName().endsWith(".jar")) {
                section(ALWAYS).add(file);
            }
        }
    }

    /** The jars of a section, in the order in which they start. */
    List<File> section(String name) {
        List<File> jars = sections.get(name);
        if (jars == null) {
            jars = new ArrayList<>();
            sections.put(name, jars);
        }
        return jars;
    }
}
