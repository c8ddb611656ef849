package dev.eciton.tasks.text.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.tasks.text.internal.filters.Escapes;
import dev.eciton.types.MatchingTask;
import dev.eciton.types.Resource;
import dev.eciton.types.io.FileReplacement;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.io.ResourceUtils;
import dev.eciton.types.mappers.FileNameMapper;
import dev.eciton.types.mappers.Mapper;
import dev.eciton.types.resources.FileResource;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Doc("Writes copies of text files in which each character beyond ASCII is a Unicode escape, or the reverse.")
public final class Native2Ascii extends MatchingTask {
    private @Nullable Mapper mapper;
    private @Nullable File src;
    private @Nullable File dest;
    private @Nullable String encoding;
    private @Nullable String ext;
    private boolean reverse;

    @Doc("The folder of the sources. Default: the base folder.")
    public void setSrc(File src) {
        this.src = src;
    }

    @Doc("The folder for the results.")
    public void setDest(File dest) {
        this.dest = dest;
    }

    @Doc("The encoding of the files that are not ASCII. Default: the platform's.")
    public void setEncoding(String encoding) {
        this.encoding = encoding;
    }

    @Doc("The extension of the results, with its dot.")
    public void setExt(String ext) {
        this.ext = ext;
    }

    @Doc("Turns escapes into characters.")
    public void setReverse(boolean reverse) {
        this.reverse = reverse;
    }

    @Doc("Gives the results' names.")
    public Mapper createMapper() {
        if (mapper != null) {
            throw new BuildException("Cannot define more than one mapper");
        }
        mapper = new Mapper(getProject());
        return mapper;
    }

    @Doc("A mapper type, in place of <mapper>.")
    public void add(FileNameMapper names) {
        createMapper().add(names);
    }

    @Override
    public void execute() {
        File base = src == null ? getProject().getBaseDir() : src;
        if (dest == null) {
            throw new BuildException("The dest attribute must be set.");
        }
        if (base.equals(dest) && ext == null && mapper == null) {
            throw new BuildException("The ext attribute or a mapper must be set if src and dest dirs are the same.");
        }
        FileNameMapper names = mapper != null
                ? mapper.getImplementation()
                : ext != null ? new NewExtension(ext) : FileNameMapper.identity();
        List<Resource> sources = ResourceUtils.selectOutOfDateSources(
                this, getDirectoryScanner(base).getIncludedFileResources(), names, dest, FileUtils.DEFAULT_GRANULARITY);
        if (!sources.isEmpty()) {
            log("Converting " + sources.size() + (sources.size() == 1 ? " file" : " files") + " from " + base + " to "
                    + dest);
        }
        for (Resource source : sources) {
            convert(source, new File(dest, Objects.requireNonNull(names.mapFileName(source.getName()))[0]));
        }
    }

    private void convert(Resource source, File target) {
        if (source.equals(new FileResource(target))) {
            throw new BuildException("file " + target + " would overwrite itself");
        }
        log("converting " + source.getName(), Project.MSG_VERBOSE);
        Charset text = FileUtils.charset(encoding);
        try (BufferedReader in = new BufferedReader(
                new InputStreamReader(source.getInputStream(), reverse ? StandardCharsets.US_ASCII : text))) {
            FileReplacement.write(getProject(), target.toPath(), out -> {
                Writer writer =
                        new BufferedWriter(new OutputStreamWriter(out, reverse ? text : StandardCharsets.US_ASCII));
                for (String line = in.readLine(); line != null; line = in.readLine()) {
                    writer.append(reverse ? Escapes.fromAscii(line) : Escapes.toAscii(line))
                            .append(System.lineSeparator());
                }
                writer.close();
            });
        } catch (IOException e) {
            throw new BuildException("Cannot convert " + source + ": " + e, e);
        }
    }
}
