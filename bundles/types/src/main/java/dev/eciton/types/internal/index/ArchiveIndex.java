package dev.eciton.types.internal.index;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.types.Resource;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.resources.FileProvider;
import dev.eciton.types.state.FileStamp;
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
    private volatile @Nullable Copy copy;
    private volatile @Nullable Contents contents;

    /** The content of an archive that is no file, as it was at a time of change. */
    private record Copy(File file, long lastModified) {}

    private record Contents(File file, FileStamp stamp, Map<String, IndexedEntry> entries) {}

    ArchiveIndex(Project project, Resource archive, @Nullable String encoding) {
        this.project = project;
        this.archive = archive;
        this.encoding = encoding;
    }

    abstract List<Listings.Named> read(File source, Charset charset) throws IOException;

    abstract InputStream open(File source, Charset charset, IndexedEntry entry) throws IOException;

    public final Resource archive() {
        return archive;
    }

    /** The entries as the archive has them now. Of several with one name, the first counts. */
    public final List<Resource> list() {
        return new ArrayList<>(current().entries().values());
    }

    /** The entry of a name, or null. */
    public final @Nullable Resource find(String name) {
        return current().entries().get(IndexedEntry.withoutFinalSlash(name));
    }

    final InputStream open(String name) throws IOException {
        Contents now = current();
        IndexedEntry entry = now.entries().get(name);
        if (entry == null) {
            throw new FileNotFoundException(archive + " no longer holds " + name);
        }
        return open(now.file(), FileUtils.charset(encoding), entry);
    }

    private Contents current() {
        try {
            File source = localFile();
            long now = System.currentTimeMillis();
            FileStamp stamp = FileStamp.of(source.toPath());
            Contents known = contents;
            if (known == null || !known.file().equals(source) || !known.stamp().equals(stamp)) {
                Map<String, IndexedEntry> found = new LinkedHashMap<>();
                for (Listings.Named named : listing(source, stamp, now).entries()) {
                    IndexedEntry entry = new IndexedEntry(this, named.name(), named.entry());
                    entry.setProject(project);
                    found.putIfAbsent(entry.getName(), entry);
                }
                known = new Contents(source, stamp, found);
                contents = known;
            }
            return known;
        } catch (IOException | IllegalArgumentException e) {
            throw new BuildException("Cannot read the archive " + archive + ": " + e.getMessage(), e);
        }
    }

    private Listings.Listing listing(File source, FileStamp stamp, long now) throws IOException {
        Listings shared = project.getBuild().getSharedState(Listings.class, Listings::new);
        Listings.Key key = new Listings.Key(source, getClass(), FileUtils.charset(encoding));
        Listings.Listing listing = shared.find(key, stamp);
        if (listing == null) {
            listing = new Listings.Listing(stamp, read(source, key.charset()));
            if (stamp.isSettled(now)) {
                shared.keep(key, listing);
            }
        }
        return listing;
    }

    /** The archive's own file, or a copy of its content that lasts as long as the build. */
    private File localFile() throws IOException {
        FileProvider provider = archive.as(FileProvider.class);
        if (provider != null) {
            FileAccess.of(project).read(provider.getFile().toPath());
            return provider.getFile();
        }
        long version = archive.getLastModified();
        Copy known = copy;
        if (known == null || known.lastModified() != version) {
            Path file = Files.createTempFile("eciton-archive", null);
            project.getBuild().onClose(() -> Files.deleteIfExists(file));
            try (InputStream in = archive.getInputStream();
                    OutputStream out = Files.newOutputStream(file)) {
                in.transferTo(out);
            }
            known = new Copy(file.toFile(), version);
            copy = known;
        }
        return known.file();
    }
}
