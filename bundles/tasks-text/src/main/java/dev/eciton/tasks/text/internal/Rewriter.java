package dev.eciton.tasks.text.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.filters.ChainableReader;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileReplacement;
import dev.eciton.types.io.TextCodec;
import dev.eciton.types.resources.FileProvider;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Passes text files through a filter. As in Ant, the result is a new file that takes over the name, so what a link
 * leads to stays as it is. Thread-safe.
 */
final class Rewriter {
    private static final long LARGEST_IN_MEMORY = 1 << 20;

    private final Project project;
    private final FileAccess files;
    private final @Nullable String encoding;
    private final @Nullable String outputEncoding;
    private final boolean preserveLastModified;

    Rewriter(
            Project project, @Nullable String encoding, @Nullable String outputEncoding, boolean preserveLastModified) {
        this.project = project;
        this.files = FileAccess.of(project);
        this.encoding = encoding;
        this.outputEncoding = outputEncoding;
        this.preserveLastModified = preserveLastModified;
    }

    /** The files of collections without their folders, each once under each of its names. */
    static List<File> filesOf(List<ResourceCollection> collections) {
        Set<Resource> resources = new LinkedHashSet<>();
        collections.forEach(collection -> resources.addAll(collection.toList()));
        List<File> found = new ArrayList<>();
        for (Resource resource : resources) {
            FileProvider provider = resource.as(FileProvider.class);
            if (provider == null) {
                throw new BuildException(resource.toLongString() + " is no file, so it cannot be edited in place")
                        .withHint("Copy it through a <filterchain>.");
            }
            if (!resource.isDirectory()) {
                found.add(provider.getFile());
            }
        }
        return found;
    }

    /** Works on files on all cores, but on the names of one file in order. The work reports its own failures. */
    void forEach(List<File> sources, Consumer<File> work) {
        Map<Object, List<File>> groups = new LinkedHashMap<>();
        for (File source : sources) {
            BasicFileAttributes attributes = files.attributes(source.toPath());
            Object identity = attributes == null || attributes.fileKey() == null ? source : attributes.fileKey();
            groups.computeIfAbsent(identity, key -> new ArrayList<>(1)).add(source);
        }
        try {
            Bulk.forEach(List.copyOf(groups.values()), group -> group.forEach(work));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Filters a file into another, or into itself, and tells whether that was written.
     *
     * @param edited asked after filtering whether to write; null to write unless the target has that content
     */
    boolean rewrite(File sourceFile, File targetFile, ChainableReader filter, @Nullable BooleanSupplier edited)
            throws IOException {
        Path source = sourceFile.toPath();
        Path target = targetFile.toPath();
        BasicFileAttributes attributes = Files.readAttributes(files.read(source), BasicFileAttributes.class);
        boolean exists = source.equals(target) || files.exists(target);
        if (attributes.size() > LARGEST_IN_MEMORY) {
            try (FileReplacement file = FileReplacement.rewrite(project, target)) {
                transfer(Files.newInputStream(source), filter, file.stream(), target);
                boolean changed = edited != null
                        ? edited.getAsBoolean()
                        : !exists || Files.mismatch(file.path(), files.read(target)) >= 0;
                return changed && commit(file, attributes, exists);
            }
        }
        byte[] before = Files.readAllBytes(source);
        ByteArrayOutputStream buffer = new ByteArrayOutputStream(before.length);
        transfer(new ByteArrayInputStream(before), filter, buffer, target);
        byte[] after = buffer.toByteArray();
        boolean changed = edited != null
                ? edited.getAsBoolean()
                : !exists || !(source.equals(target) ? Arrays.equals(before, after) : holds(target, after));
        if (!changed) {
            return false;
        }
        try (FileReplacement file = FileReplacement.rewrite(project, target)) {
            file.stream().write(after);
            return commit(file, attributes, exists);
        }
    }

    private boolean holds(Path file, byte[] content) throws IOException {
        return Files.size(file) == content.length && Arrays.equals(files.readAllBytes(file), content);
    }

    private boolean commit(FileReplacement file, BasicFileAttributes source, boolean exists) throws IOException {
        if (preserveLastModified) {
            file.setLastModified(source.lastModifiedTime().toMillis());
        }
        if (!exists && file.path().getFileSystem().supportedFileAttributeViews().contains("posix")) {
            // Ant's result keeps the mode of its temporary file.
            Files.setPosixFilePermissions(file.path(), PosixFilePermissions.fromString("rw-------"));
        }
        file.commit();
        return true;
    }

    private void transfer(InputStream content, ChainableReader filter, OutputStream out, Path target)
            throws IOException {
        TextCodec writing = TextCodec.of(encoding, outputEncoding).writing(target, project);
        try (content;
                Reader reader = filter.chain(writing.reader(content));
                Writer writer = writing.writer(out)) {
            reader.transferTo(writer);
        }
    }
}
