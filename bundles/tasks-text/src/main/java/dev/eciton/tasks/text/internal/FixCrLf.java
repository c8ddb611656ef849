package dev.eciton.tasks.text.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.tasks.text.internal.filters.AddAsisRemove;
import dev.eciton.tasks.text.internal.filters.FixCrLfFilter;
import dev.eciton.tasks.text.internal.filters.LineEnding;
import dev.eciton.types.MatchingTask;
import dev.eciton.types.Resource;
import dev.eciton.types.filters.ChainableReader;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.resources.FileResource;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Doc("Adjusts line breaks, tabs and the end-of-file mark of text files. It is also a filter.")
public final class FixCrLf extends MatchingTask implements ChainableReader {
    private final FixCrLfFilter filter = new FixCrLfFilter();
    private @Nullable File srcdir;
    private @Nullable File file;
    private @Nullable File destdir;
    private @Nullable String encoding;
    private @Nullable String outputEncoding;
    private boolean preserveLastModified;

    @Doc("The folder of the files to fix.")
    public void setSrcdir(File srcdir) {
        this.srcdir = srcdir;
    }

    @Doc("A single file to fix.")
    public void setFile(File file) {
        this.file = file;
    }

    @Doc("The folder for the results. As in Ant, only their owner may read new ones. Default: the files are replaced.")
    public void setDestdir(File destdir) {
        this.destdir = destdir;
    }

    @Doc("The files' encoding. Default: the platform's.")
    public void setEncoding(String encoding) {
        this.encoding = encoding;
    }

    @Doc("The results' encoding. Default: that of the files.")
    public void setOutputEncoding(String outputEncoding) {
        this.outputEncoding = outputEncoding;
    }

    @Doc("Gives each result the time of its source.")
    public void setPreserveLastModified(boolean preserveLastModified) {
        this.preserveLastModified = preserveLastModified;
    }

    @Doc("The line break to write. Default: the platform's.")
    public void setEol(LineEnding eol) {
        filter.configure("eol", eol.toString());
    }

    @Doc("Deprecated: use eol.")
    public void setCr(AddAsisRemove cr) {
        log("The attribute \"cr\" is deprecated. Use \"eol\".", Project.MSG_WARN);
        filter.configure("eol", List.of("crlf", "asis", "lf").get(cr.getIndex()));
    }

    @Doc("Whether to turn spaces into tabs, leave both, or turn tabs into spaces. Default asis.")
    public void setTab(AddAsisRemove tab) {
        filter.configure("tab", tab.toString());
    }

    @Doc("The distance of tab stops, from 2 to 80. Default 8.")
    public void setTablength(int length) {
        filter.configure("tablength", String.valueOf(length));
    }

    @Doc("What becomes of a final Ctrl-Z. Default: remove, but asis on Windows.")
    public void setEof(AddAsisRemove eof) {
        filter.configure("eof", eof.toString());
    }

    @Doc("Leaves the tabs and spaces in Java literals.")
    public void setJavafiles(boolean java) {
        filter.configure("javafiles", String.valueOf(java));
    }

    @Doc("Ends the last line with a line break. Default true.")
    public void setFixlast(boolean fix) {
        filter.configure("fixlast", String.valueOf(fix));
    }

    @Override
    public Reader chain(Reader in) {
        return filter.chain(in);
    }

    @Override
    public void execute() {
        File base = checkAttributes();
        List<Resource> sources = file == null
                ? getDirectoryScanner(base).getIncludedFileResources()
                : List.of(new FileResource(getProject(), file));
        Map<File, File> targets = new LinkedHashMap<>();
        for (Resource source : sources) {
            if (source.isExists() && !source.isDirectory()) {
                targets.put(
                        new File(base, source.getName()), new File(destdir == null ? base : destdir, source.getName()));
            }
        }
        Rewriter rewriter = new Rewriter(getProject(), encoding, outputEncoding, preserveLastModified);
        rewriter.forEach(
                List.copyOf(targets.keySet()), each -> fix(each, Objects.requireNonNull(targets.get(each)), rewriter));
    }

    /** Gives the folder of the sources. */
    private File checkAttributes() {
        if (file != null && srcdir != null) {
            throw new BuildException("<fixcrlf> takes either srcdir or file, not both");
        }
        File base = file == null ? srcdir : file.getParentFile();
        if (base == null) {
            throw new BuildException("<fixcrlf> needs the attribute \"srcdir\" or \"file\"");
        }
        checkFolder("srcdir", base);
        if (destdir != null) {
            checkFolder("destdir", destdir);
        }
        return base;
    }

    private void checkFolder(String attribute, File folder) {
        if (!FileAccess.of(getProject()).isDirectory(folder.toPath())) {
            throw new BuildException(
                    "The " + attribute + " " + folder + (folder.exists() ? " is no folder" : " does not exist"));
        }
    }

    private void fix(File source, File target, Rewriter rewriter) {
        try {
            boolean written = rewriter.rewrite(source, target, filter, null);
            log(target + (written ? " is rewritten" : " needs no change"), Project.MSG_DEBUG);
        } catch (IOException e) {
            throw new BuildException("Cannot fix " + source + ": " + e, e);
        }
    }
}
