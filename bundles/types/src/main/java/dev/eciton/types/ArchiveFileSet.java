package dev.eciton.types;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Reference;
import dev.eciton.types.io.ResourceUtils;
import dev.eciton.types.resources.ArchivedEntry;
import dev.eciton.types.resources.FileProvider;
import dev.eciton.types.resources.FileResource;
import java.io.File;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The files of a folder or the entries of an archive, with the place and the modes that they are to have in a new
 * archive. The resources keep their own names: it is the task that applies prefix, full path and modes.
 */
@ProviderType
public abstract class ArchiveFileSet extends FileSet {
    public static final int DEFAULT_FILE_MODE = 0100644;
    public static final int DEFAULT_DIR_MODE = 040755;

    private static final int FILE_FLAG = 0100000;
    private static final int DIR_FLAG = 040000;

    private @Nullable ResourceCollection src;
    private String prefix = "";
    private String fullpath = "";
    private int fileMode = -1;
    private int dirMode = -1;
    private @Nullable String encoding;
    private boolean hasOptions;
    private volatile boolean warned;
    private boolean errorOnMissingArchive = true;

    protected ArchiveFileSet() {}

    /** A set that starts with all that another has. */
    protected ArchiveFileSet(AbstractFileSet other) {
        super(other);
        if (other.resolved() instanceof ArchiveFileSet source) {
            src = source.src;
            errorOnMissingArchive = source.errorOnMissingArchive;
        }
        if ((other instanceof ArchiveFileSet ? other : other.resolved()) instanceof ArchiveFileSet source) {
            copyOptions(source.options(), this);
        }
    }

    @Doc("Whether a missing archive is an error; by default it is.")
    public void setErrorOnMissingArchive(boolean errorOnMissingArchive) {
        checkAttributesAllowed();
        this.errorOnMissingArchive = errorOnMissingArchive;
    }

    private static void copyOptions(ArchiveFileSet from, ArchiveFileSet to) {
        to.prefix = from.prefix;
        to.fullpath = from.fullpath;
        to.fileMode = from.fileMode;
        to.dirMode = from.dirMode;
        to.encoding = from.encoding;
    }

    @Override
    @Doc("The folder to scan.")
    public void setDir(File dir) {
        if (src != null) {
            throw dirAndSrc();
        }
        super.setDir(dir);
    }

    @Doc("The archive whose entries to take.")
    public void setSrc(File archive) {
        setSrcResource(hasProject() ? new FileResource(getProject(), archive) : new FileResource(archive));
    }

    @Doc("The archive whose entries to take, as a resource.")
    public void setSrcResource(Resource archive) {
        checkAttributesAllowed();
        useArchive(archive);
    }

    @Doc("The archive whose entries to take: a collection of one resource.")
    public void addConfigured(ResourceCollection archive) {
        checkChildrenAllowed();
        useArchive(archive);
    }

    private void useArchive(ResourceCollection archive) {
        if (getDir() != null) {
            throw dirAndSrc();
        }
        src = archive;
    }

    private BuildException dirAndSrc() {
        return new BuildException(
                "<" + getDataTypeName() + "> reads a folder or an archive: set dir or src, not both", getLocation());
    }

    @Doc("The folder in the new archive under which the files go.")
    public void setPrefix(String prefix) {
        checkPlace(prefix, fullpath);
        this.prefix = prefix;
    }

    @Doc("The name in the new archive of the set's one file.")
    public void setFullpath(String fullpath) {
        checkPlace(prefix, fullpath);
        this.fullpath = fullpath;
    }

    private void checkPlace(String newPrefix, String newFullpath) {
        checkOptionAllowed();
        if (!newPrefix.isEmpty() && !newFullpath.isEmpty()) {
            throw new BuildException("<" + getDataTypeName() + "> takes fullpath or prefix, not both", getLocation());
        }
    }

    @Doc("The Unix mode of files, in octal; by default 644.")
    public void setFileMode(String octal) {
        integerSetFileMode(parseMode(octal));
    }

    @Doc("The Unix mode of folders, in octal; by default 755.")
    public void setDirMode(String octal) {
        integerSetDirMode(parseMode(octal));
    }

    public void integerSetFileMode(int mode) {
        fileMode = FILE_FLAG | mode;
    }

    public void integerSetDirMode(int mode) {
        dirMode = DIR_FLAG | mode;
    }

    private int parseMode(String octal) {
        checkOptionAllowed();
        try {
            return Integer.parseUnsignedInt(octal, 8);
        } catch (NumberFormatException e) {
            throw new BuildException("\"" + octal + "\" is not an octal mode such as 644", e, getLocation());
        }
    }

    @Doc("The encoding of the names in the archive; by default the platform's.")
    public void setEncoding(String encoding) {
        checkOptionAllowed();
        this.encoding = encoding;
    }

    /** An option for the new archive may stand beside a reference to a plain file set, which has none. */
    final void checkOptionAllowed() {
        hasOptions = true;
        refuseOptionsBeside(getRefid());
    }

    @Override
    @Doc("The id of the file set that this one stands for.")
    public void setRefid(Reference refid) {
        refuseOptionsBeside(refid);
        super.setRefid(refid);
    }

    private void refuseOptionsBeside(@Nullable Reference refid) {
        Object target = refid == null ? null : refid.getProject().getReference(refid.getRefId());
        if (hasOptions && target instanceof ArchiveFileSet) {
            throw tooManyAttributes();
        }
    }

    /** The set whose options for the new archive hold. As in Ant, a set of the other format passes on none. */
    final ArchiveFileSet options() {
        return isReference() && getRef() instanceof ArchiveFileSet set && isSameFormat(set) ? set.options() : this;
    }

    private boolean isSameFormat(ArchiveFileSet other) {
        return (this instanceof TarFileSet) == (other instanceof TarFileSet);
    }

    /** The archive, or null if the set scans a folder. */
    public @Nullable Resource getSrcResource() {
        ResourceCollection archive = resolved() instanceof ArchiveFileSet set ? set.src : null;
        dieOnCircularReference();
        return archive == null
                ? null
                : ResourceUtils.single(
                        archive, "The collection in <" + getDataTypeName() + "> must hold exactly one archive");
    }

    /** The archive, or null if the set scans a folder or the archive is no file. */
    public @Nullable File getSrc() {
        Resource archive = getSrcResource();
        FileProvider provider = archive == null ? null : archive.as(FileProvider.class);
        return provider == null ? null : provider.getFile();
    }

    /** The prefix, or the empty string. */
    public String getPrefix() {
        return options().prefix;
    }

    /** The full path, or the empty string. */
    public String getFullpath() {
        return options().fullpath;
    }

    /** The mode of files, with the bit for their type. */
    public int getFileMode() {
        return hasFileModeBeenSet() ? options().fileMode : DEFAULT_FILE_MODE;
    }

    /** The mode of folders, with the bit for their type. */
    public int getDirMode() {
        return hasDirModeBeenSet() ? options().dirMode : DEFAULT_DIR_MODE;
    }

    public boolean hasFileModeBeenSet() {
        return options().fileMode != -1;
    }

    public boolean hasDirModeBeenSet() {
        return options().dirMode != -1;
    }

    public @Nullable String getEncoding() {
        return options().encoding;
    }

    /** Lists an archive of this set's format. */
    abstract List<Resource> entries(Project project, Resource archive);

    /** Scans now. An archive's entries are {@link ArchivedEntry archived entries}; folders have no final slash. */
    @Override
    public DirectoryScanner getDirectoryScanner(Project project) {
        warnOfDroppedOptions();
        Resource archive = isReference() ? null : getSrcResource();
        if (archive == null) {
            return super.getDirectoryScanner(project);
        }
        if (!archive.hasProject()) {
            archive.setProject(project);
        }
        boolean exists = archive.isExists();
        if (!exists && errorOnMissingArchive) {
            throw new BuildException("The archive " + archive.getName() + " doesn't exist");
        }
        if (exists && archive.isDirectory()) {
            throw new BuildException(archive + " is a folder, not an archive; use dir for it");
        }
        DirectoryScanner scanner = new ArchiveScanner(project, exists ? entries(project, archive) : List.of());
        setupDirectoryScanner(scanner, project);
        scanner.scan();
        return scanner;
    }

    @Override
    public List<Resource> toList() {
        warnOfDroppedOptions();
        return super.toList();
    }

    private void warnOfDroppedOptions() {
        if (!warned
                && isReference()
                && getRef() instanceof ArchiveFileSet set
                && set.hasOptions
                && !isSameFormat(set)) {
            warned = true;
            log(
                    getLocation() + "<" + getDataTypeName() + "> takes only the files of the <" + set.getDataTypeName()
                            + "> \"" + getRefid() + "\", not its prefix, full path or modes, as in Ant.",
                    Project.MSG_WARN);
        }
    }

    @Override
    public boolean isFilesystemOnly() {
        return src == null && super.isFilesystemOnly();
    }

    @Override
    protected Collection<?> nestedElements() {
        return src == null ? super.nestedElements() : List.of(src);
    }

    @Override
    public String toString() {
        Resource archive = getSrcResource();
        return archive == null ? super.toString() : archive.getName();
    }
}
