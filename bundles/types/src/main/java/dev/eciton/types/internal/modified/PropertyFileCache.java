package dev.eciton.types.internal.modified;

import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.PropertyFiles;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileReplacement;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A cache in a property file, which is read on first use. Its setter takes the {@code cache.} parameter. */
public final class PropertyFileCache implements Cache {
    private final Project project;
    private File file;
    private final AtomicReference<@Nullable Properties> values = new AtomicReference<>();

    PropertyFileCache(Project project) {
        this.project = project;
        this.file = project.resolveFile("cache.properties");
    }

    @Doc("The property file.")
    public void setCachefile(File cacheFile) {
        file = cacheFile;
    }

    private Properties values() {
        FileAccess.of(project).read(file.toPath());
        if (values.get() == null) {
            Properties loaded = new Properties();
            if (file.isFile()) {
                try (InputStream in = new FileInputStream(file)) {
                    loaded.putAll(PropertyFiles.read(in));
                } catch (IOException e) {
                    project.log(
                            "Starting afresh, since the cache " + file + " cannot be read: " + e.getMessage(),
                            Project.MSG_WARN);
                }
            }
            values.compareAndSet(null, loaded);
        }
        return Objects.requireNonNull(values.get());
    }

    @Override
    public @Nullable Object get(String key) {
        return values().get(key);
    }

    @Override
    public void put(String key, String value) {
        values().put(key, value);
    }

    @Override
    public void save() {
        try {
            FileReplacement.write(project, file.toPath(), out -> values().store(out, null));
        } catch (IOException e) {
            project.log("Cannot save the cache " + file + ": " + e.getMessage(), Project.MSG_WARN);
        }
    }
}
