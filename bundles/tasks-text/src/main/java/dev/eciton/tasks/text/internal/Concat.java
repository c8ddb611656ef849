package dev.eciton.tasks.text.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.text.internal.filters.LineEnding;
import dev.eciton.tasks.text.internal.io.PieceReader;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.filters.FilterChain;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.io.ResourceCopier;
import dev.eciton.types.io.ResourceUtils;
import dev.eciton.types.io.TextCodec;
import dev.eciton.types.options.HidesUnnamed;
import dev.eciton.types.resources.FileResource;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Doc("Joins resources or text into a file or the log. It is also a resource collection that holds the result.")
public final class Concat extends Task implements ResourceCollection {
    private final List<ResourceCollection> collections = new ArrayList<>();
    private final List<FilterChain> filterChains = new ArrayList<>();
    private String text = "";
    private @Nullable TextElement header;
    private @Nullable TextElement footer;
    private @Nullable Resource dest;
    private boolean append;
    private boolean overwrite = true;
    private boolean forceReadOnly;
    private @Nullable String encoding;
    private @Nullable String outputEncoding;
    private boolean fixLastLine;
    private @Nullable LineEnding eol;
    private boolean binary;
    private boolean filterBeforeConcat;
    private boolean ignoreEmpty = true;
    private @Nullable String resourceName;

    @Doc("The resource to write. Default: the log.")
    public void setDest(Resource dest) {
        this.dest = dest;
    }

    @Doc("Adds to the file instead of replacing it.")
    public void setAppend(boolean append) {
        this.append = append;
    }

    @Doc("Writes the file even if it is newer than all sources. Default true.")
    public void setOverwrite(boolean overwrite) {
        this.overwrite = overwrite;
    }

    @Doc("Replaces a read-only file too.")
    public void setForceReadOnly(boolean forceReadOnly) {
        this.forceReadOnly = forceReadOnly;
    }

    @Doc("The sources' encoding. Default: the platform's.")
    public void setEncoding(String encoding) {
        this.encoding = encoding;
    }

    @Doc("The result's encoding. Default: that of the sources.")
    public void setOutputEncoding(String outputEncoding) {
        this.outputEncoding = outputEncoding;
    }

    @Doc("Ends each source with a line break.")
    public void setFixLastLine(boolean fixLastLine) {
        this.fixLastLine = fixLastLine;
    }

    @Doc("The line break for fixlastline. Default: the platform's.")
    public void setEol(LineEnding eol) {
        this.eol = eol;
    }

    @Doc("Joins bytes, not text.")
    public void setBinary(boolean binary) {
        this.binary = binary;
    }

    @Doc("Filters each source by itself.")
    public void setFilterBeforeConcat(boolean filterBeforeConcat) {
        this.filterBeforeConcat = filterBeforeConcat;
    }

    @Doc("Writes no file if there is no source. Default true.")
    public void setIgnoreEmpty(boolean ignoreEmpty) {
        this.ignoreEmpty = ignoreEmpty;
    }

    @Doc("The name of the result as a resource.")
    public void setResourceName(String resourceName) {
        this.resourceName = resourceName;
    }

    @Doc("The file to write. Default: the log.")
    public void setDestfile(File file) {
        dest = new FileResource(getProject(), file);
    }

    @Doc("Deprecated: use overwrite.")
    public void setForce(boolean force) {
        overwrite = force;
    }

    @Doc("Sources.")
    public void add(ResourceCollection collection) {
        collections.add(collection);
    }

    @Doc("Filters for the text.")
    public void addFilterChain(FilterChain chain) {
        filterChains.add(chain);
    }

    @Doc("The text to write, in place of sources.")
    public void addText(String more) {
        text += more;
    }

    @Doc("A text to put first.")
    public void addHeader(TextElement element) {
        header = element;
    }

    @Doc("A text to put last.")
    public void addFooter(TextElement element) {
        footer = element;
    }

    @Override
    public void execute() {
        checkAttributes();
        if (binary && dest == null) {
            throw new BuildException("A binary <concat> needs the attribute \"destfile\" or \"dest\"");
        }
        List<Resource> sources = sources();
        if (dest != null && isUpToDate(dest, sources)) {
            getProject().getBuild().getRecorder().explain(dest.getName() + " is up to date: no source is newer");
            log(dest + " is up-to-date.", Project.MSG_VERBOSE);
            return;
        }
        if (dest != null && !overwrite) {
            getProject()
                    .getBuild()
                    .getRecorder()
                    .explain(dest.getName() + " is written: it is missing, or a source is newer");
        }
        if (sources.isEmpty() && !hasText() && ignoreEmpty) {
            return;
        }
        try {
            if (dest == null) {
                logLines(sources);
            } else {
                new ResourceCopier(getProject())
                        .append(append)
                        .force(forceReadOnly)
                        .copy(new Result(sources), dest);
            }
        } catch (IOException e) {
            throw new BuildException(
                    "Cannot join the sources into " + (dest == null ? "the log" : dest) + ": " + e.getMessage(), e);
        }
    }

    @Override
    public Iterator<Resource> iterator() {
        checkAttributes();
        return List.<Resource>of(new Result(sources())).iterator();
    }

    @Override
    public int size() {
        return 1;
    }

    @Override
    public boolean isFilesystemOnly() {
        return false;
    }

    private boolean hasText() {
        return !text.trim().isEmpty();
    }

    private void checkAttributes() {
        refuseWithBinary(hasText(), "text");
        refuseWithBinary(encoding != null || outputEncoding != null, "an encoding");
        refuseWithBinary(!filterChains.isEmpty(), "filters");
        refuseWithBinary(fixLastLine, "fixlastline");
        refuseWithBinary(header != null || footer != null, "a header or a footer");
        if (collections.isEmpty() && !hasText()) {
            throw new BuildException("<concat> needs text, or a nested resource collection", getLocation());
        }
        if (!collections.isEmpty() && hasText()) {
            throw new BuildException("<concat> takes either text or resources, not both", getLocation())
                    .withHint("Put the text in a <header>, a <footer> or a <string>.");
        }
    }

    private void refuseWithBinary(boolean given, String what) {
        if (binary && given) {
            throw new BuildException("A binary <concat> joins bytes, so it cannot take " + what, getLocation());
        }
    }

    private List<Resource> sources() {
        List<Resource> sources = new ArrayList<>();
        for (ResourceCollection collection : collections) {
            for (Resource resource : HidesUnnamed.withUnnamed(collection)) {
                if (!resource.isExists()) {
                    log(resource + " does not exist, and is left out.", Project.MSG_ERR);
                } else if (dest != null && dest.equals(resource)) {
                    throw new BuildException(dest + " is both an input and the destination", getLocation())
                            .withHint("Exclude it, and set append=\"true\" to keep what it holds.");
                } else {
                    sources.add(resource);
                }
            }
        }
        return sources;
    }

    private boolean isUpToDate(Resource target, List<Resource> sources) {
        return !overwrite
                && target.isExists()
                && !hasText()
                && sources.stream()
                        .noneMatch(source -> ResourceUtils.isOutOfDate(source, target, FileUtils.DEFAULT_GRANULARITY));
    }

    private void logLines(List<Resource> sources) throws IOException {
        try (BufferedReader in = new BufferedReader(read(sources, TextCodec.of(encoding, outputEncoding)))) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                log(line, Project.MSG_WARN);
            }
        }
    }

    /** The header, the sources and the footer each pass the filters by themselves. */
    private Reader read(List<Resource> sources, TextCodec codec) {
        List<Sequence.Part> body = new ArrayList<>();
        if (hasText()) {
            String expanded = getProject().replaceProperties(text);
            body.add(filteredIf(filterBeforeConcat, () -> new StringReader(asRead(expanded))));
        }
        for (Resource source : sources) {
            Sequence.Part whole = terminated(() -> {
                log("Concatenating " + source.toLongString(), Project.MSG_VERBOSE);
                return codec.reader(source.getInputStream());
            });
            body.add(filteredIf(filterBeforeConcat, whole));
        }
        Sequence.Part joined = filteredIf(!filterBeforeConcat, () -> new Sequence(body));
        List<Sequence.Part> all = new ArrayList<>();
        if (header != null) {
            all.add(part(header));
        }
        all.add(header == null && footer == null ? joined : terminated(joined));
        if (footer != null) {
            all.add(part(footer));
        }
        return new Sequence(all);
    }

    /** As in Ant, nested text is a source in UTF-8, which is read with the attribute {@code encoding}. */
    private String asRead(String nested) throws IOException {
        if (encoding == null) {
            return nested;
        }
        String read = PieceReader.readAll(
                TextCodec.of(encoding, null).reader(new ByteArrayInputStream(nested.getBytes(StandardCharsets.UTF_8))));
        if (!read.equals(nested)) {
            log(
                    "The nested text is UTF-8, but is read as " + encoding
                            + ", as in Ant. To convert it, set only outputencoding.",
                    Project.MSG_WARN);
        }
        return read;
    }

    private Sequence.Part part(TextElement element) {
        String value = element.value();
        return terminated(filteredIf(element.isFiltered(), () -> new StringReader(value)));
    }

    private Sequence.Part filteredIf(boolean wanted, Sequence.Part part) {
        return wanted ? () -> FilterChain.apply(filterChains, part.open()) : part;
    }

    private Sequence.Part terminated(Sequence.Part part) {
        String lineBreak = Objects.requireNonNullElse(eol == null ? null : eol.characters(), System.lineSeparator());
        return fixLastLine && !hasText() ? Sequence.terminated(part, lineBreak) : part;
    }

    /** The joined content, which is produced each time it is read. */
    private final class Result extends Resource {
        private final List<Resource> sources;

        Result(List<Resource> sources) {
            this.sources = sources;
        }

        @Override
        public String getName() {
            if (resourceName != null) {
                return resourceName;
            }
            return "concat ("
                    + (hasText()
                            ? text
                            : sources.stream().map(Resource::toString).collect(Collectors.joining(File.pathSeparator)))
                    + ")";
        }

        @Override
        public InputStream getInputStream() {
            if (binary) {
                return ProducedStream.of(sources);
            }
            TextCodec codec = TextCodec.of(encoding, outputEncoding)
                    .writing(dest == null ? "<concat>" : dest, Concat.this.getProject());
            Stream.of(header, footer)
                    .filter(Objects::nonNull)
                    .map(TextElement::literal)
                    .forEach(codec::withLiteral);
            return ProducedStream.of(read(sources, codec), codec);
        }
    }
}
