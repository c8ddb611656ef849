package dev.eciton.types.resources;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Recorder.Access;
import dev.eciton.types.Resource;
import dev.eciton.types.io.FileReplacement;
import dev.eciton.types.io.FileUtils;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A file or a folder. One that comes from a scan answers from what the scan saw, until it is written through. If it has
 * a project, each use is noted as an effect of the task.
 */
@ConsumerType
@Doc("A file or a folder.")
public class FileResource extends Resource implements FileProvider, Touchable, AppendableResource {
    private @Nullable File file;
    private @Nullable File baseDir;
    private @Nullable File defaultBaseDir;
    private @Nullable String scannedName;
    private @Nullable BasicFileAttributes scanned;

    public FileResource() {}

    public FileResource(File file) {
        this.file = file;
    }

    /** A file by its name below a base folder, or by an absolute name. */
    public FileResource(@Nullable File baseDir, String name) {
        this.baseDir = baseDir;
        this.file = FileUtils.resolveFile(baseDir, name);
    }

    public FileResource(Project project, File file) {
        this(file);
        setProject(project);
    }

    public FileResource(Project project, String name) {
        this(project, project.resolveFile(name));
    }

    /** A file that a scan found: its name is relative and normal, and the attributes are those of a link's target. */
    public FileResource(File baseDir, String name, @Nullable BasicFileAttributes attributes) {
        this.baseDir = baseDir;
        this.file = name.isEmpty() ? baseDir : new File(baseDir, name);
        this.scannedName = name;
        this.scanned = attributes;
    }

    @Doc("The file.")
    public void setFile(File file) {
        checkAttributesAllowed();
        this.file = file;
        defaultBaseDir = file.getParentFile();
    }

    @Doc("The folder that the resource's name is relative to; by default the one that holds file.")
    public void setBaseDir(File baseDir) {
        checkAttributesAllowed();
        this.baseDir = baseDir;
    }

    @Override
    public File getFile() {
        if (isReference()) {
            return getRef().getFile();
        }
        if (file != null) {
            return file;
        }
        String name = super.getName();
        if (name.isEmpty()) {
            throw new BuildException("<file> needs a file or a name", getLocation());
        }
        return FileUtils.resolveFile(
                baseDir == null && hasProject() ? getProject().getBaseDir() : baseDir, name);
    }

    public @Nullable File getBaseDir() {
        return isReference() ? getRef().getBaseDir() : baseDir != null ? baseDir : defaultBaseDir;
    }

    /** The attributes that a scan read, or null if this resource asks the file system each time. */
    public @Nullable BasicFileAttributes getScannedAttributes() {
        return scanned;
    }

    /** This file as a resource that asks the file system each time, and so can be kept beyond a task. */
    public FileResource live() {
        if (scanned == null) {
            return this;
        }
        FileResource copy = (FileResource) clone();
        copy.scanned = null;
        return copy;
    }

    /** The path below the base folder, or without one the last part of the path. */
    @Override
    public String getName() {
        if (scannedName != null) {
            return scannedName;
        }
        File base = getBaseDir();
        return base == null ? getFile().getName() : FileUtils.removeLeadingPath(base, getFile());
    }

    @Override
    public boolean isExists() {
        return scanned != null || noted(Access.PROBED).exists();
    }

    @Override
    public long getLastModified() {
        return scanned != null
                ? scanned.lastModifiedTime().toMillis()
                : noted(Access.PROBED).lastModified();
    }

    @Override
    public boolean isDirectory() {
        return scanned != null ? scanned.isDirectory() : noted(Access.PROBED).isDirectory();
    }

    @Override
    public long getSize() {
        return scanned != null ? scanned.size() : noted(Access.PROBED).length();
    }

    @Override
    public InputStream getInputStream() throws IOException {
        return new FileInputStream(noted(Access.READ));
    }

    private File noted(Access access) {
        File used = getFile();
        if (hasProject()) {
            try {
                getProject().getBuild().getRecorder().file(access, used.toPath());
            } catch (InvalidPathException e) {
                getProject().getBuild().getRecorder().incomplete("uses a file name that this locale cannot spell");
            }
        }
        return used;
    }

    /** The file is replaced when the stream is closed, unless a write has failed. A link to a file is replaced itself. */
    @Override
    public OutputStream getOutputStream() throws IOException {
        scanned = null;
        return FileReplacement.openNoFollow(
                        hasProject() ? getProject() : null, getFile().toPath(), false)
                .committingStream();
    }

    @Override
    public OutputStream getAppendOutputStream() throws IOException {
        scanned = null;
        return FileReplacement.append(
                        hasProject() ? getProject() : null, getFile().toPath(), false)
                .committingStream();
    }

    @Override
    public void touch(long modTime) {
        scanned = null;
        if (!noted(Access.WRITTEN).setLastModified(modTime)) {
            log(
                    "The time of " + getFile() + " cannot be set. Check that it exists, and who owns it.",
                    Project.MSG_WARN);
        }
    }

    @Override
    protected FileResource getRef() {
        return getCheckedRef(FileResource.class);
    }

    @Override
    protected String getDataTypeName() {
        return "file";
    }

    @Override
    public int compareTo(Resource other) {
        FileProvider provider = other.as(FileProvider.class);
        if (provider == null) {
            return super.compareTo(other);
        }
        int order = getFile().compareTo(provider.getFile());
        return order != 0 ? order : getName().compareTo(other.getName());
    }

    /** File resources are equal if they are the same file under the same name. */
    @Override
    public boolean equals(@Nullable Object other) {
        FileResource that = other instanceof Resource resource ? resource.as(FileResource.class) : null;
        return that != null && getFile().equals(that.getFile()) && getName().equals(that.getName());
    }

    @Override
    public int hashCode() {
        return getFile().hashCode();
    }

    @Override
    public String toString() {
        if (!isReference() && file == null && super.getName().isEmpty()) {
            return "(no file)";
        }
        return FileUtils.normalize(getFile().getAbsolutePath()).getPath();
    }
}
