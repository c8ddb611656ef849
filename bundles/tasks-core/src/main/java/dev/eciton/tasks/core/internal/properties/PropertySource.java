package dev.eciton.tasks.core.internal.properties;

import dev.eciton.api.Project;
import dev.eciton.api.PropertyFiles;
import dev.eciton.tasks.core.internal.IoErrors;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.net.UrlRequest;
import dev.eciton.types.net.UrlResponse;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;

/** Reads the entries of a property file, in the line format or, by its name, in the JDK's XML format. */
final class PropertySource {
    private PropertySource() {}

    static Map<String, String> read(Project project, File file) {
        try (InputStream in = FileAccess.of(project).open(file.toPath())) {
            return read(in, project, file.getPath());
        } catch (IOException e) {
            throw IoErrors.of("read", file, e);
        }
    }

    static Map<String, String> read(Project project, URL url) {
        try (UrlResponse response = new UrlRequest(project).send(url)) {
            return read(response.body(), project, url.getPath());
        } catch (IOException e) {
            throw IoErrors.of("read", url, e);
        }
    }

    private static Map<String, String> read(InputStream in, Project project, String name) throws IOException {
        if (!name.endsWith(".xml")) {
            return PropertyFiles.read(in, project, name);
        }
        Properties properties = new Properties();
        properties.loadFromXML(in);
        Map<String, String> entries = new TreeMap<>();
        properties.forEach((key, value) -> entries.put(key.toString(), value.toString()));
        return entries;
    }
}
