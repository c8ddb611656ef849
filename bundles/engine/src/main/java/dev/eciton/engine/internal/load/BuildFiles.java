package dev.eciton.engine.internal.load;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.Recorder;
import dev.eciton.engine.internal.parse.Document;
import dev.eciton.engine.internal.parse.Documents;
import dev.eciton.engine.internal.parse.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** One build's way to its build files and antlibs. It records what it reads, and gives each warning once. Thread-safe. */
public final class BuildFiles {
    private final Documents documents;
    private final Recorder recorder;
    private final Set<String> warned = ConcurrentHashMap.newKeySet();
    private volatile boolean offline;

    /** The refusal to fetch a file, when a build is only checked. */
    public static final class NotFetched extends BuildException {
        private static final long serialVersionUID = 1L;

        NotFetched(Source source) {
            super(source.name() + " is not a local file");
        }
    }

    public BuildFiles(Documents documents, Recorder recorder) {
        this.documents = documents;
        this.recorder = recorder;
    }

    /** Refuses from now on whatever is not a local file. */
    public void goOffline() {
        offline = true;
    }

    public boolean exists(Source source) {
        note(source, Recorder.Access.PROBED);
        return source.exists();
    }

    public InputStream open(Source source) throws IOException {
        note(source, Recorder.Access.READ);
        return source.open();
    }

    /** Parses a file, or takes its tree from the cache. */
    public Document parse(Source source, Project project) {
        note(source, Recorder.Access.READ);
        Document document = documents.get(source);
        for (Source part : document.sources()) {
            if (!part.equals(source)) {
                note(part, Recorder.Access.READ);
            }
        }
        for (String warning : document.warnings()) {
            if (warned.add(warning)) {
                project.log(warning, Project.MSG_WARN);
            }
        }
        return document;
    }

    private void note(Source source, Recorder.Access access) {
        if (source.isFile()) {
            try {
                recorder.file(access, Path.of(source.name()));
            } catch (InvalidPathException impossible) {
                // No file can have this name.
            }
        } else if (!source.isLocal()) {
            if (offline) {
                throw new NotFetched(source);
            }
            recorder.incomplete("reads " + source.name());
        }
    }
}
