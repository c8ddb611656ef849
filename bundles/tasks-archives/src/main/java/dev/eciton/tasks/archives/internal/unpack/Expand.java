package dev.eciton.tasks.archives.internal.unpack;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.archives.internal.Encodings;
import dev.eciton.types.PatternSet;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.options.MapperOption;
import dev.eciton.types.options.TakesMapper;
import dev.eciton.types.resources.FileResource;
import dev.eciton.types.selectors.SelectorUtils;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the tasks that unpack archives have in common. */
public abstract class Expand extends Task implements TakesMapper {
    private final List<ResourceCollection> collections = new ArrayList<>();
    private final List<PatternSet> patternSets = new ArrayList<>();
    private final MapperOption mapper = new MapperOption();
    private @Nullable File src;
    private @Nullable File dest;

    private @Nullable String encoding;
    private boolean overwrite = true;
    private boolean failOnEmptyArchive;
    private boolean stripAbsolutePathSpec = true;
    private @Nullable Boolean allowFilesToEscapeDest;

    @Doc("The archive.")
    public void setSrc(File archive) {
        src = archive;
    }

    @Doc("The folder to unpack into.")
    public void setDest(File folder) {
        dest = folder;
    }

    @Doc("Whether files that are newer than their entries are replaced too; true by default.")
    public void setOverwrite(boolean replace) {
        overwrite = replace;
    }

    @Doc(
            "The encoding of names, or native-encoding for the platform's. By default UTF-8 for zip files, and the platform's for tar.")
    public void setEncoding(String name) {
        encoding = name;
    }

    @Doc("Whether an archive with no entries is an error.")
    public void setFailOnEmptyArchive(boolean fail) {
        failOnEmptyArchive = fail;
    }

    @Doc("Whether a leading slash is taken off names; true by default.")
    public void setStripAbsolutePathSpec(boolean strip) {
        stripAbsolutePathSpec = strip;
    }

    @Doc("Whether entries may land outside dest. By default only absolute names that are not stripped may.")
    public void setAllowFilesToEscapeDest(boolean allow) {
        allowFilesToEscapeDest = allow;
    }

    @Doc("Archives to unpack.")
    public void add(ResourceCollection archives) {
        collections.add(archives);
    }

    @Doc("Patterns that choose the entries.")
    public void addPatternset(PatternSet patterns) {
        patternSets.add(patterns);
    }

    /** An entry that the mapper does not map keeps its name. */
    @Override
    public MapperOption mapperOption() {
        return mapper;
    }

    @Override
    public final void execute() {
        if (src == null && collections.isEmpty()) {
            throw new BuildException("<" + getTaskName() + "> needs the attribute \"src\", or nested archives");
        }
        if (dest == null) {
            throw new BuildException("<" + getTaskName() + "> needs the attribute \"dest\"");
        }
        if (FileAccess.of(getProject()).exists(dest.toPath()) && !dest.isDirectory()) {
            throw new BuildException("The dest " + dest + " is a file, and must be a directory");
        }
        Extraction.Rules rules = new Extraction.Rules(
                selection(), mapper.implementation(), overwrite, stripAbsolutePathSpec, allowFilesToEscapeDest);
        for (Resource archive : archives()) {
            unpack(archive, dest, rules);
        }
    }

    private List<Resource> archives() {
        List<Resource> archives = new ArrayList<>();
        if (src != null) {
            Resource archive = new FileResource(getProject(), src);
            if (archive.isDirectory()) {
                throw new BuildException("The src " + src + " is a folder")
                        .withHint("Name the archives in it with a nested <fileset>.");
            }
            if (!archive.isExists()) {
                throw new BuildException("The archive " + src + " does not exist");
            }
            archives.add(archive);
        }
        for (ResourceCollection collection : collections) {
            for (Resource archive : collection) {
                if (archive.isExists()) {
                    archives.add(archive);
                } else {
                    log("Skipping '" + archive.getName() + "' because it doesn't exist.");
                }
            }
        }
        return archives;
    }

    /** An entry needs an include of any set, and no exclude of any. */
    private Predicate<String> selection() {
        if (patternSets.isEmpty()) {
            return name -> true;
        }
        List<String> includes = new ArrayList<>();
        List<String> excludes = new ArrayList<>();
        for (PatternSet set : patternSets) {
            String[] included = set.getIncludePatterns(getProject());
            includes.addAll(included == null || included.length == 0 ? List.of("**") : List.of(included));
            Collections.addAll(
                    excludes, Objects.requireNonNullElse(set.getExcludePatterns(getProject()), new String[0]));
        }
        Predicate<String> chosen = SelectorUtils.pathMatcher(includes, true)
                .and(SelectorUtils.pathMatcher(excludes, true).negate());
        return name ->
                chosen.test((name.endsWith("/") ? name.substring(0, name.length() - 1) : name).replace('\\', '/'));
    }

    private void unpack(Resource archive, File folder, Extraction.Rules rules) {
        Charset charset = encoding == null
                ? defaultCharset()
                : Encodings.of(encoding.equals("native-encoding") ? null : encoding);
        log("Expanding: " + archive + " into " + folder);
        try {
            Extraction extraction = new Extraction(this, folder, rules);
            if (read(archive, charset, extraction) == 0 && failOnEmptyArchive) {
                throw new BuildException("The archive " + archive + " is empty, which failOnEmptyArchive forbids");
            }
            if (!overwrite) {
                getProject().getBuild().getRecorder().explain(archive.getName() + ": " + extraction.summary());
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new BuildException(
                    "Cannot unpack " + archive + ": " + Objects.requireNonNullElse(e.getMessage(), "it ends too soon"),
                    e);
        }
        log("expand complete", Project.MSG_VERBOSE);
    }

    abstract Charset defaultCharset();

    /** Hands each entry of an archive to the extraction, and gives their number. */
    abstract int read(Resource archive, Charset charset, Extraction extraction) throws IOException;
}
