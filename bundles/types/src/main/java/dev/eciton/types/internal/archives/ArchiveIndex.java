package dev.eciton.types.internal.archives;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.types.Resource;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.resources.FileProvider;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lists an archive once, and then opens each entry where it lies, so that reading them all takes linear time. */
public abstract class ArchiveIndex {
    private final Project project;
    private final Resource archive;
    private final @Nullable String encoding;
    private Map<String, IndexedEntry> entries = Map.of();
    private @Nullable File file;
    private long length;
    private long modified;
    private long copiedVersion;

    ArchiveIndex(Project project, Resource archive, @Nullable String encoding) {
        this.project = project;
        this.archive = archive;
        this.encoding = encoding;
    }

    abstract List<IndexedEntry> read(File source, Charset charset) throws IOException;

    abstract InputStream open(File source, Charset charset, IndexedEntry entry) throws IOException;

    final Resource archive() {
        return archive;
    }

    /** The entries as the archive has them now. Of several with one name, the last counts. */
    public final List<Resource> list() {
        return new ArrayList<>(current().values());
    }

    /** The entry of a name, or null. */
    final @Nullable IndexedEntry find(String name) {
        return current().get(IndexedEntry.withoutFinalSlash(name));
    }

    final InputStream open(String name) throws IOException {
        IndexedEntry entry = find(name);
        if (entry == null) {
            throw new FileNotFoundException("no entry " + name + " in " + archive);
        }
        return open(localFile(), FileUtils.charset(encoding), entry);
    }

    private synchronized Map<String, IndexedEntry> current() {
        try {
            File source = localFile();
            if (entries.isEmpty() || source.length() != length || source.lastModified() != modified) {
                length = source.length();
                modified = source.lastModified();
                Map<String, IndexedEntry> found = new LinkedHashMap<>();
                for (IndexedEntry entry : read(source, FileUtils.charset(encoding))) {
                    entry.setProject(project);
                    found.put(entry.getName(), entry);
                }
                entries = found;
            }
            return entries;
        } catch (IOException | IllegalArgumentException e) {
            throw new BuildException("Problem reading " + archive + ": " + e.getMessage(), e);
        }
    }

    /** The archive's own file, or a copy of its content that lasts as long as the build. */
    private synchronized File localFile() throws IOException {
        FileProvider provider = archive.as(FileProvider.class);
        long version = provider == null ? archive.getLastModified() : 0;
        if (file == null || version != copiedVersion) {
            copiedVersion = version;
            entries = Map.of();
            if (provider != null) {
                file = provider.getFile();

            } else {
                Path copy = Files.createTempFile("eciton-archive", null);
                project.getBuild().onClose(() -> Files.deleteIfExists(copy));
                try (InputStream in = archive.getInputStream();
                        OutputStream out = Files.newOutputStream(copy)) {
                    in.transferTo(out);
                }
                file = copy.toFile();
            }
        }
        if (provider != null) {
            FileAccess.of(project).read(file.toPath());
        } else if (!archive.isExists()) {
            throw new FileNotFoundException("It does not exist");
        }
        return file;
    }
}
