package dev.eciton.tasks.text.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.types.Resource;
import dev.eciton.types.filters.ChainableReader;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.FileReplacement;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.io.TextCodec;
import dev.eciton.types.resources.FileProvider;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Passes text files through a filter, and replaces only those whose content changes. Thread-safe. */
final class Rewriter {
    private static final long LARGEST_IN_MEMORY = 1 << 20;

    private final Project project;
    private final Charset input;
    private final @Nullable Charset output;
    private final boolean preserveLastModified;

    Rewriter(
            Project project, @Nullable String encoding, @Nullable String outputEncoding, boolean preserveLastModified) {
        this.project = project;
        this.input = FileUtils.charset(encoding);
        this.output = outputEncoding == null ? null : FileUtils.charset(outputEncoding);
        this.preserveLastModified = preserveLastModified;
    }

    /** The files of resources, for editing in place: each once, whatever links lead to it. */
    static List<File> distinctFiles(List<Resource> resources) {
        Map<Object, File> files = new LinkedHashMap<>();
        for (Resource resource : resources) {
            FileProvider provider = resource.as(FileProvider.class);
            if (provider == null) {
                throw new BuildException("only filesystem resources are supported");
            }
            File file = provider.getFile();
            try {
                if (!resource.isDirectory()) {
                    files.putIfAbsent(file.toPath().toRealPath(), file);
                }
            } catch (IOException missing) {
                files.putIfAbsent(file, file);
            }
        }
        return new ArrayList<>(files.values());
    }

    /** Works on files on all cores. The work reports its own failures. */
    static <T> void forEach(List<T> files, Consumer<T> work) {
        try {
            Bulk.forEach(files, work::accept);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Filters a file into another, or into itself, and tells whether that was written.
     *
     * @param edited asked after filtering; if it is false, nothing is written even if the bytes would differ
     */
    boolean rewrite(File sourceFile, File targetFile, ChainableReader filter, BooleanSupplier edited)
            throws IOException {
        Path source = sourceFile.toPath();
        Path target = targetFile.toPath();
        project.getBuild().fileRead(source);
        BasicFileAttributes attributes = Files.readAttributes(source, BasicFileAttributes.class);
        if (attributes.size() > LARGEST_IN_MEMORY) {
            try (FileReplacement file = FileReplacement.open(project, target, true)) {
                transfer(Files.newInputStream(source), filter, file.stream());
                return edited.getAsBoolean()
                        && (!Files.exists(target) || Files.mismatch(file.path(), target) >= 0)
                        && commit(file, attributes);
            }
        }
        byte[] before = Files.readAllBytes(source);
        ByteArrayOutputStream buffer = new ByteArrayOutputStream(before.length);
        transfer(new ByteArrayInputStream(before), filter, buffer);
        byte[] after = buffer.toByteArray();
        if (!edited.getAsBoolean()
                || (source.equals(target) ? Arrays.equals(before, after) : holds(targetFile, after))) {
            return false;
        }
        try (FileReplacement file = FileReplacement.open(project, target, true)) {
            file.stream().write(after);
            return commit(file, attributes);
        }
    }

    private static boolean holds(File file, byte[] content) throws IOException {
        return file.isFile()
                && file.length() == content.length
                && Arrays.equals(Files.readAllBytes(file.toPath()), content);
    }

    private boolean commit(FileReplacement file, BasicFileAttributes source) throws IOException {
        if (preserveLastModified) {
            file.setLastModified(source.lastModifiedTime().toMillis());
        }
        file.commit();
        return true;
    }

    private void transfer(InputStream content, ChainableReader filter, OutputStream out) throws IOException {
        try (PushbackInputStream in = new PushbackInputStream(content, 2)) {
            TextCodec codec = new TextCodec(input, output == null ? encodingOf(in) : output);
            try (Reader reader = filter.chain(codec.reader(in));
                    Writer writer = codec.writer(out)) {
                reader.transferTo(writer);
            }
        }
    }

    /** Java reads UTF-16 in either byte order but writes only one, and the file is to keep its own. */
    private Charset encodingOf(PushbackInputStream in) throws IOException {
        if (!input.equals(StandardCharsets.UTF_16)) {
            return input;
        }
        byte[] mark = in.readNBytes(2);
        in.unread(mark);
        return Arrays.equals(mark, new byte[] {(byte) 0xFF, (byte) 0xFE}) ? Charset.forName("x-UTF-16LE-BOM") : input;
    }
}
