package dev.eciton.tasks.files.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.DispatchTask;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.PropertyFiles;
import dev.eciton.types.DirectoryScanner;
import dev.eciton.types.FileSet;
import dev.eciton.types.Resource;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileReplacement;
import dev.eciton.types.options.Scanned;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

@Doc("Makes, deletes, records and recreates symbolic links.")
public final class Symlink extends DispatchTask {
    private final List<FileSet> filesets = new ArrayList<>();
    private @Nullable String link;
    private @Nullable String resource;
    private @Nullable String linkfilename;
    private boolean overwrite;
    private boolean failOnError = true;

    @Doc("The link to make or delete.")
    public void setLink(String link) {
        this.link = link;
    }

    @Doc("What the link points to, as it is to be written into the link.")
    public void setResource(String resource) {
        this.resource = resource;
    }

    @Doc("The name of the file that records the links of each folder.")
    public void setLinkfilename(String linkfilename) {
        this.linkfilename = linkfilename;
    }

    @Doc("Replaces an existing file or link.")
    public void setOverwrite(boolean overwrite) {
        this.overwrite = overwrite;
    }

    @Doc("Whether a problem stops the build. Default true.")
    public void setFailOnError(boolean failOnError) {
        this.failOnError = failOnError;
    }

    public Symlink() {
        setAction("single");
    }

    @Doc("The links to record, or the records to recreate links from.")
    public void addFileset(FileSet files) {
        filesets.add(files);
    }

    /** Makes one link. */
    public void single() {
        if (resource == null) {
            fail("<symlink> needs a resource: what the link points to");
        } else if (link == null) {
            fail("<symlink> needs the attribute link: the name of the link");
        } else {
            link(resolve(link), Path.of(resource), overwrite);
        }
    }

    /** Deletes one link. */
    public void delete() {
        if (link == null) {
            fail("<symlink> needs the attribute link: the name of the link");
            return;
        }
        Path path = files().probed(resolve(link));
        if (!Files.isSymbolicLink(path)) {
            log("Skipping deletion of " + path + " since it's not a symlink", Project.MSG_VERBOSE);
            return;
        }
        log("Removing symlink: " + link);
        try {
            files().delete(path);
        } catch (IOException e) {
            fail(Words.reason(e));
        }
    }

    /** Writes the links of each folder into a property file there. */
    public void record() {
        if (filesets.isEmpty()) {
            fail("action=\"record\" needs a nested <fileset> of the links");
            return;
        }
        if (linkfilename == null) {
            fail("action=\"record\" needs a linkfilename");
            return;
        }
        try {
            for (Map.Entry<File, Properties> folder : linksByFolder().entrySet()) {
                FileReplacement.write(
                        getProject(),
                        new File(folder.getKey(), linkfilename).toPath(),
                        out -> folder.getValue().store(out, "Symlinks from " + folder.getKey()));
            }
        } catch (IOException e) {
            fail("Cannot record links: " + Words.reason(e));
        }
    }

    private Map<File, Properties> linksByFolder() throws IOException {
        Map<File, Properties> links = new TreeMap<>();
        for (FileSet set : filesets) {
            DirectoryScanner scan = set.getDirectoryScanner(getProject());
            List<Resource> found = new ArrayList<>(Scanned.files(scan, getProject()));
            found.addAll(Scanned.folders(scan, getProject()));
            for (Resource each : found) {
                File file = new File(scan.getBasedir(), each.getName());
                if (Files.isSymbolicLink(file.toPath())) {
                    String target = file.getCanonicalPath();
                    if (!file.exists()) {
                        log(
                                file + " leads nowhere, so it is recorded as leading to itself, as in Ant.",
                                Project.MSG_WARN);
                    }
                    links.computeIfAbsent(file.getParentFile().getCanonicalFile(), key -> new Properties())
                            .setProperty(file.getName(), target);
                }
            }
        }
        return links;
    }

    /** Makes the links that property files record, and corrects those that point elsewhere. */
    public void recreate() {
        if (filesets.isEmpty()) {
            fail("action=\"recreate\" needs a nested <fileset> of the files that record the links");
        }
        for (FileSet set : filesets) {
            for (Resource listing : set) {
                Path file = new File(set.getDir(), listing.getName()).toPath();
                try (InputStream in = listing.getInputStream()) {
                    for (Map.Entry<String, String> entry :
                            PropertyFiles.read(in).entrySet()) {
                        Path path = file.resolveSibling(entry.getKey());
                        link(path, Path.of(entry.getValue()), overwrite || Files.isSymbolicLink(path));
                    }
                } catch (IOException e) {
                    fail("Cannot read the links in " + file + ": " + Words.reason(e));
                }
            }
        }
    }

    private Path resolve(String name) {
        return getProject()
                .resolveFile(name, getProject().getBuild().getWorkingDir())
                .toPath();
    }

    private void link(Path path, Path target, boolean replace) {
        boolean exists = Files.exists(files().probed(path), LinkOption.NOFOLLOW_LINKS);
        if (exists && !replace) {
            log("Skipping symlink creation, since file at " + path + " already exists and overwrite is set to false");
            return;
        }
        try {
            if (exists) {
                files().delete(path);
            }
        } catch (IOException e) {
            fail("Cannot delete " + path + " to put a link in its place: " + Words.reason(e));
            return;
        }
        try {
            Files.createSymbolicLink(path, target);
            files().written(path);
        } catch (IOException e) {
            fail("Cannot link " + path + " to " + target + ": " + Words.reason(e));
        }
    }

    private FileAccess files() {
        return FileAccess.of(getProject());
    }

    private void fail(String message) {
        if (failOnError) {
            throw new BuildException(message);
        }
        log(message);
    }
}
