package dev.eciton.tasks.core.internal.properties;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.PropertyFiles;
import dev.eciton.api.Task;
import dev.eciton.tasks.core.internal.Attributes;
import dev.eciton.tasks.core.internal.Contents;
import dev.eciton.tasks.core.internal.IoErrors;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.filters.FilterChain;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.io.ResourceUtils;
import dev.eciton.types.net.UrlRequest;
import dev.eciton.types.net.UrlResponse;
import dev.eciton.types.options.ClassPathOption;
import dev.eciton.types.options.TakesClassPath;
import dev.eciton.types.resources.FileResource;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@Doc("Loads a property file that must exist, optionally through filters.")
public final class LoadProperties extends Task implements TakesClassPath {
    private final ClassPathOption classPath = new ClassPathOption();
    private final List<ResourceCollection> sources = new ArrayList<>();
    private final List<FilterChain> filterChains = new ArrayList<>();
    private @Nullable File srcFile;
    private @Nullable String resource;
    private @Nullable String encoding;
    private @Nullable String prefix;
    private boolean prefixValues = true;

    @Doc("The one resource to load.")
    public void add(ResourceCollection nested) {
        sources.add(nested);
    }

    @Doc("Filters for the text.")
    public void addFilterChain(FilterChain nested) {
        filterChains.add(nested);
    }

    @Doc("The file to load.")
    public void setSrcFile(File srcFile) {
        this.srcFile = srcFile;
    }

    @Doc("The resource on the class path to load, if it exists.")
    public void setResource(String resource) {
        this.resource = resource;
    }

    @Doc("The encoding; by default UTF-8 or UTF-16 where it plainly is that, and otherwise ISO-8859-1.")
    public void setEncoding(String encoding) {
        this.encoding = encoding;
    }

    @Doc("A prefix for the names.")
    public void setPrefix(String prefix) {
        this.prefix = prefix;
    }

    @Doc("Whether the references in values get the prefix too; true by default.")
    public void setPrefixValues(boolean prefixValues) {
        this.prefixValues = prefixValues;
    }

    @Override
    public ClassPathOption classPath() {
        return classPath;
    }

    @Override
    public void execute() {
        int given = sources.size() + (srcFile == null ? 0 : 1) + (resource == null ? 0 : 1);
        if (given != 1) {
            throw new BuildException(
                    "<loadproperties> has " + given + " sources: give it one srcfile, resource or nested resource");
        }
        if (resource != null) {
            Optional<URL> url = classPath.findResource(getProject(), resource);
            if (url.isEmpty()) {
                warnOfMissing(resource);
                return;
            }
            try (UrlResponse response = new UrlRequest(getProject()).send(url.get())) {
                load(response.body().readAllBytes(), url.get());
            } catch (IOException e) {
                throw IoErrors.of("read", url.get(), e);
            }
            return;
        }
        Resource source = srcFile != null
                ? new FileResource(getProject(), srcFile)
                : ResourceUtils.single(
                        sources.get(0), "The collection in <loadproperties> must hold exactly one resource");
        if (source.toLongString().startsWith("javaresource ") && !source.isExists()) {
            warnOfMissing(source.getName());
            return;
        }
        if (!source.isExists()) {
            throw new BuildException("Cannot load properties from " + source + ": it does not exist")
                    .withHint("<property file> passes over a missing file.");
        }
        try {
            load(Contents.bytes(source), source);
        } catch (IOException e) {
            throw IoErrors.of("read", source, e);
        }
    }

    private void warnOfMissing(String name) {
        log("No properties are loaded, since " + name + " is not on the class path.", Project.MSG_WARN);
    }

    private void load(byte[] content, Object source) throws IOException {
        Project project = getProject();
        String text = encoding == null ? decode(content, source) : new String(content, FileUtils.charset(encoding));
        Map<String, String> entries = PropertyFiles.parse(
                Contents.filtered(text.startsWith("\uFEFF") ? text.substring(1) : text, filterChains));
        PropertyResolver.resolve(project, entries, Attributes.dotted(prefix), prefixValues)
                .forEach(project::setNewProperty);
    }

    /** Ant takes the platform's encoding. That holds where it is a legacy one and the file is not plainly Unicode. */
    private String decode(byte[] content, Object source) {
        Charset platform = FileUtils.charset(null);
        boolean unicode = !PropertyFiles.charsetOf(content).equals(StandardCharsets.ISO_8859_1);
        if (!unicode
                && !Set.of(StandardCharsets.UTF_8, StandardCharsets.US_ASCII).contains(platform)) {
            return new String(content, platform);
        }
        if (!unicode || platform.equals(StandardCharsets.ISO_8859_1)) {
            // For its warning, and so that the values pass through. A filter may yet make the text well-formed.
            try {
                PropertyFiles.read(new ByteArrayInputStream(content), getProject(), source.toString());
            } catch (IOException malformed) {
                log(source + ": " + malformed.getMessage(), Project.MSG_DEBUG);
            }
        }
        return PropertyFiles.decode(content);
    }
}
