package dev.eciton.types.io;

import dev.eciton.api.Project;
import dev.eciton.types.Resource;
import dev.eciton.types.filters.FilterChain;
import dev.eciton.types.filters.FilterSetCollection;
import dev.eciton.types.filters.LineTokenizer;
import dev.eciton.types.resources.AppendableResource;
import dev.eciton.types.resources.FileProvider;
import dev.eciton.types.resources.StringResource;
import dev.eciton.types.resources.Touchable;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Copies resources, whether the target is up to date or not. Bytes pass unchanged unless there are filters or two
 * different encodings. A target that is a file is written through {@link FileReplacement}. Once it is set up, several
 * threads may copy at once, as far as the filters allow.
 */
public final class ResourceCopier {
    private final Project project;
    private FilterSetCollection filterSets = new FilterSetCollection();
    private List<FilterChain> filterChains = List.of();
    private @Nullable String inputEncoding;
    private @Nullable String outputEncoding;
    private boolean append;
    private boolean preserveLastModified;
    private boolean force;

    public ResourceCopier(Project project) {
        this.project = project;
    }

    /** Sets the tokens to replace, line by line, after the filter chains. */
    public ResourceCopier filterSets(FilterSetCollection sets) {
        filterSets = sets;
        return this;
    }

    public ResourceCopier filterChains(Collection<? extends FilterChain> chains) {
        filterChains = List.copyOf(chains);
        return this;
    }

    /** Sets the encodings. Null stands for the platform's; for input, for a string resource's own. */
    public ResourceCopier encodings(@Nullable String input, @Nullable String output) {
        inputEncoding = input;
        outputEncoding = output;
        return this;
    }

    public ResourceCopier append(boolean add) {
        append = add;
        return this;
    }

    public ResourceCopier preserveLastModified(boolean preserve) {
        preserveLastModified = preserve;
        return this;
    }

    /** Sets whether a read-only file is replaced too. */
    public ResourceCopier force(boolean replaceReadOnly) {
        force = replaceReadOnly;
        return this;
    }

    /** Whether the content is read as text, and so may change. */
    public boolean isFiltering() {
        return filterSets.hasFilters() || !filterChains.isEmpty() || !Objects.equals(inputEncoding, outputEncoding);
    }

    /** Copies to a file, and makes its folders. As in Ant, only a file's own bytes are written through a link. */
    public void copy(Resource source, File target) throws IOException {
        FileProvider plain = isFiltering() ? null : source.as(FileProvider.class);
        try (InputStream in = open(source);
                FileReplacement file = append
                        ? FileReplacement.append(project, target.toPath(), force)
                        : plain != null
                                ? FileReplacement.open(project, target.toPath(), force)
                                : FileReplacement.openNoFollow(project, target.toPath(), force)) {
            if (!append && plain != null && file.leadsTo(plain.getFile())) {
                return;
            }
            transfer(source, in, file.stream(), target);
            if (preserveLastModified) {
                file.setLastModified(source.getLastModified());
            }
            file.commit();
        }
    }

    /** Copies to any resource that can be written. */
    public void copy(Resource source, Resource target) throws IOException {
        FileProvider file = target.as(FileProvider.class);
        if (file != null) {
            copy(source, file.getFile());
            return;
        }
        // Such a target takes its content when it is closed, so it is opened only once all is there.
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        copy(source, content);
        AppendableResource appendable = append ? target.as(AppendableResource.class) : null;
        if (append && appendable == null) {
            project.log(target + " cannot be added to, so it is written anew.", Project.MSG_VERBOSE);
        }
        try (OutputStream out = appendable != null ? appendable.getAppendOutputStream() : target.getOutputStream()) {
            content.writeTo(out);
        }
        Touchable touchable = preserveLastModified ? target.as(Touchable.class) : null;
        if (touchable != null) {
            touchable.touch(source.getLastModified());
        }
    }

    /** Copies to a stream, and leaves it open. */
    public void copy(Resource source, OutputStream out) throws IOException {
        try (InputStream in = open(source)) {
            transfer(source, in, out, source);
        }
    }

    private InputStream open(Resource source) throws IOException {
        if (!source.hasProject() && source instanceof FileProvider provider) {
            FileAccess.of(project).read(provider.getFile().toPath());
        }
        return source.getInputStream();
    }

    private void transfer(Resource source, InputStream in, OutputStream out, Object shownAs) throws IOException {
        if (!isFiltering()) {
            transferBytes(in, out, source.getSize());
            return;
        }
        StringResource string = inputEncoding == null ? source.as(StringResource.class) : null;
        Charset input = FileUtils.charset(string != null ? string.getEncoding() : inputEncoding);
        TextCodec codec = new TextCodec(input, FileUtils.charset(outputEncoding)).writing(shownAs, project);
        try (Writer writer = codec.writer(new LeftOpen(out));
                Reader reader = FilterChain.apply(filterChains, new BufferedReader(codec.reader(in)))) {
            if (filterSets.hasFilters()) {
                LineTokenizer lines = new LineTokenizer();
                lines.setIncludeDelims(true);
                for (String line = lines.getToken(reader); line != null; line = lines.getToken(reader)) {
                    writer.write(filterSets.replaceTokens(line));
                }
            } else {
                reader.transferTo(writer);
            }
        }
    }

    private static void transferBytes(InputStream in, OutputStream out, long size) throws IOException {
        byte[] buffer = new byte[(int) Math.max(4096, Math.min(size, 256 * 1024))];
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            Bulk.checkInterrupted();
            out.write(buffer, 0, count);
        }
    }

    /** Lets a writer end its text without closing the caller's stream. */
    private static final class LeftOpen extends FilterOutputStream {
        LeftOpen(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}
