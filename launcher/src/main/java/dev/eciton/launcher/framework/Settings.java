package dev.eciton.launcher.framework;

import dev.eciton.launcher.host.Folders;
import dev.eciton.launcher.host.Host;
import dev.eciton.launcher.host.LaunchException;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;

/** The settings files, with the user's laid over the distribution's. */
public final class Settings {
    private static final String CONFIGURATION = ".cfg";

    /** Keys that are not in version 0.1.0's {@code framework.properties}, which an upgrade may have kept. */
    private static final Map<String, String> LATER_KEYS =
            Map.of("eciton.daemon.optimize.seconds", "60", "felix.service.urlhandlers", "false");

    private final Host host;

    public Settings(Host host) {
        this.host = host;
    }

    /** The framework's properties. A system property overrides one that a file names. */
    public Map<String, String> framework() {
        Map<String, String> properties = new HashMap<>(LATER_KEYS);
        properties.putAll(read("framework.properties"));
        for (Map.Entry<String, String> entry : properties.entrySet()) {
            entry.setValue(System.getProperty(entry.getKey(), entry.getValue()));
        }
        properties.put("eciton.home", host.home().getPath());
        properties.put("eciton.user.home", host.userHome().getPath());
        properties.put("eciton.terminal", String.valueOf(host.terminal()));
        return properties;
    }

    /** A framework property that must be a whole number. */
    public int number(String key) {
        String value = framework().getOrDefault(key, "");
        try {
            return Integer.parseUnsignedInt(value);
        } catch (NumberFormatException e) {
            throw new LaunchException(key + " must be a whole number, not \"" + value + "\"");
        }
    }

    /** What there is to deliver to Config Admin, by PID. A file that sets nothing is left out. */
    Map<String, Map<String, String>> configurations() {
        Map<String, Map<String, String>> byPid = new TreeMap<>();
        for (File folder : host.configFolders()) {
            for (File file : Folders.list(folder)) {
                String name = file.getName();
                Map<String, String> values = name.endsWith(CONFIGURATION) ? read(name) : Map.of();
                if (!values.isEmpty()) {
                    byPid.put(name.substring(0, name.length() - CONFIGURATION.length()), values);
                }
            }
        }
        return byPid;
    }

    private Map<String, String> read(String name) {
        Properties properties = new Properties();
        for (File folder : host.configFolders()) {
            File file = new File(folder, name);
            try {
                properties.load(new StringReader(Folders.read(file).replace("\uFEFF", "")));
            } catch (IOException | IllegalArgumentException e) {
                throw new LaunchException("Cannot read " + file, e);
            }
        }
        Map<String, String> values = new HashMap<>();
        for (String key : properties.stringPropertyNames()) {
            values.put(
                    key,
                    properties
                            .getProperty(key)
                            .strip()
                            .replace("${eciton.home}", host.home().getPath())
                            .replace("${eciton.user.home}", host.userHome().getPath())
                            .replace("${user.home}", System.getProperty("user.home")));
        }
        return values;
    }
}
