package dev.eciton.tasks.text.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.tasks.text.internal.io.Escapes;
import dev.eciton.types.MatchingTask;
import dev.eciton.types.Resource;
import dev.eciton.types.io.FileReplacement;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.io.ResourceUtils;
import dev.eciton.types.io.TextCodec;
import dev.eciton.types.mappers.FileNameMapper;
import dev.eciton.types.options.MapperOption;
import dev.eciton.types.options.TakesMapper;
import dev.eciton.types.resources.FileResource;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Doc("Writes copies of text files in which each character beyond ASCII is a Unicode escape, or the reverse.")
public final class Native2Ascii extends MatchingTask implements TakesMapper {
    private final MapperOption mapper = new MapperOption();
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

    @Override
    public MapperOption mapperOption() {
        return mapper;
    }

    @Override
    public void execute() {
        File base = src == null ? getProject().getBaseDir() : src;
        if (dest == null) {
            throw new BuildException("<native2ascii> needs the attribute \"dest\"");
        }
        if (base.equals(dest) && ext == null && !mapper.isGiven()) {
            throw new BuildException("src and dest are both " + dest + ", so each result would replace its source")
                    .withHint("Set ext, or nest a mapper.");
        }
        FileNameMapper names = mapper.orElse(ext != null ? new NewExtension(ext) : FileNameMapper.identity());
        List<Resource> sources = ResourceUtils.selectOutOfDateSources(
                this, getDirectoryScanner(base).getIncludedFileResources(), names, dest, FileUtils.DEFAULT_GRANULARITY);
        getProject()
                .getBuild()
                .getRecorder()
                .explain(
                        sources.isEmpty()
                                ? "no source is newer than its result"
                                : sources.get(0).getName() + ": its result is missing or older");
        if (!sources.isEmpty()) {
            log("Converting " + sources.size() + (sources.size() == 1 ? " file" : " files") + " from " + base + " to "
                    + dest);
        }
        for (Resource source : sources) {
            convert(source, new File(dest, Objects.requireNonNull(names.mapFileName(source.getName()))[0]));
        }
    }

    private void convert(Resource source, File target) {
        if (source.equals(new FileResource(getProject(), target))) {
            throw new BuildException("The result for " + target + " is that file itself")
                    .withHint("Change ext or the mapper.");
        }
        log("converting " + source.getName(), Project.MSG_VERBOSE);
        Charset text = FileUtils.charset(encoding);
        TextCodec codec = (reverse
                        ? new TextCodec(FileUtils.charset(null), text)
                        : new TextCodec(text, StandardCharsets.US_ASCII))
                .writing(target, getProject());
        try (BufferedReader in = new BufferedReader(
                reverse
                        ? codec.reader(source.getInputStream())
                        : new InputStreamReader(source.getInputStream(), text))) {
            FileReplacement.write(getProject(), target.toPath(), out -> {
                Writer writer = codec.writer(out);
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
