package dev.eciton.tasks.core.internal.properties;

import dev.eciton.api.PropertyFiles;
import dev.eciton.tasks.core.internal.Failures;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;

/** Reads the entries of a property file, in the line format or, by its name, in the JDK's XML format. */
final class PropertySource {
    private PropertySource() {}

    static Map<String, String> read(File file) {
        try (InputStream in = Files.newInputStream(file.toPath())) {
            return read(in, file.getName());
        } catch (IOException e) {
            throw Failures.of("read", file, e);
        }
    }

    static Map<String, String> read(URL url) {
        try (InputStream in = open(url)) {
            return read(in, url.getPath());
        } catch (IOException e) {
            throw Failures.of("read", url, e);
        }
    }

    private static Map<String, String> read(InputStream in, String name) throws IOException {
        if (!name.endsWith(".xml")) {
            return PropertyFiles.read(in);
        }
        Properties properties = new Properties();
        properties.loadFromXML(in);
        Map<String, String> entries = new TreeMap<>();
        properties.forEach((key, value) -> entries.put(key.toString(), value.toString()));
        return entries;
    }

    /** Opens a URL without the JDK's cache of jars, which would keep a jar open and serve it after it has changed. */
    static InputStream open(URL url) throws IOException {
        URLConnection connection = url.openConnection();
        connection.setUseCaches(false);
        return connection.getInputStream();
    }
}
