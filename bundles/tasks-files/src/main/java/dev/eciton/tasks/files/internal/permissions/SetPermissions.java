package dev.eciton.tasks.files.internal.permissions;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.files.internal.Words;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.resources.FileProvider;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.DosFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

@Doc("Sets the POSIX permissions of files, and removes all others.")
public final class SetPermissions extends Task {
    private final List<ResourceCollection> collections = new ArrayList<>();
    private String permissions = "";
    private String mode = "0";
    private NonPosixMode nonPosixMode = NonPosixMode.fail;
    private boolean failOnError = true;
    private boolean actOnLinkTargets = true;

    @Doc("Names such as OWNER_READ, separated by commas.")
    public void setPermissions(String permissions) {
        this.permissions = permissions;
    }

    @Doc("An octal number such as 644.")
    public void setMode(String mode) {
        this.mode = mode;
    }

    @Doc("What to do on a file system without POSIX permissions. Default fail.")
    public void setNonPosixMode(NonPosixMode nonPosixMode) {
        this.nonPosixMode = nonPosixMode;
    }

    @Doc("Whether a failure stops the build. Default true.")
    public void setFailOnError(boolean failOnError) {
        this.failOnError = failOnError;
    }

    @Doc("Whether to change what symbolic links point to, or to pass them over. Default true.")
    public void setActOnLinkTargets(boolean actOnLinkTargets) {
        this.actOnLinkTargets = actOnLinkTargets;
    }

    /** What to do on a file system without POSIX permissions. */
    public enum NonPosixMode {
        fail,
        pass,
        tryDosOrFail,
        tryDosOrPass
    }

    @Doc("The files. Other resources are passed over.")
    public void add(ResourceCollection collection) {
        collections.add(collection);
    }

    @Override
    public void execute() {
        if (collections.isEmpty()) {
            throw new BuildException("At least one resource-collection is required");
        }
        Set<PosixFilePermission> wanted = wanted();
        FileAccess files = FileAccess.of(getProject());
        for (ResourceCollection collection : collections) {
            for (Resource resource : collection) {
                Bulk.checkInterrupted();
                FileProvider provider = resource.as(FileProvider.class);
                if (provider != null
                        && (actOnLinkTargets
                                || !Files.isSymbolicLink(
                                        files.probed(provider.getFile().toPath())))) {
                    try {
                        apply(files.written(provider.getFile().toPath()), wanted);
                    } catch (IOException e) {
                        fail("Cannot set the permissions of " + Words.reason(e), failOnError);
                    }
                }
            }
        }
    }

    private Set<PosixFilePermission> wanted() {
        if (!mode.matches("[0-7]{1,6}")) {
            throw new BuildException("The mode must be an octal number such as 644, not \"" + mode + "\"");
        }
        int bits = Integer.parseInt(mode, 8);
        Set<String> names = new LinkedHashSet<>(Arrays.asList(permissions.trim().split("\\s*,\\s*", -1)));
        names.remove("");
        Set<PosixFilePermission> wanted = EnumSet.noneOf(PosixFilePermission.class);
        int bit = 0400;
        for (PosixFilePermission permission : PosixFilePermission.values()) {
            if (names.remove(permission.name()) || (bits & bit) != 0) {
                wanted.add(permission);
            }
            bit >>= 1;
        }
        if (!names.isEmpty()) {
            throw new BuildException(
                    "Unknown permissions " + names + "; choose from " + Arrays.toString(PosixFilePermission.values()));
        }
        return wanted;
    }

    private void apply(Path path, Set<PosixFilePermission> wanted) throws IOException {
        PosixFileAttributeView posix = Files.getFileAttributeView(path, PosixFileAttributeView.class);
        DosFileAttributeView dos = Files.getFileAttributeView(path, DosFileAttributeView.class);
        if (posix != null) {
            posix.setPermissions(wanted);
        } else if (dos != null
                && (nonPosixMode == NonPosixMode.tryDosOrFail || nonPosixMode == NonPosixMode.tryDosOrPass)) {
            dos.setReadOnly(!wanted.contains(PosixFilePermission.OWNER_WRITE));
        } else {
            fail(
                    "The file system of " + path + " has no POSIX permissions; nonposixmode says what to do then",
                    nonPosixMode == NonPosixMode.fail || nonPosixMode == NonPosixMode.tryDosOrFail);
        }
    }

    private void fail(String message, boolean fatal) {
        if (fatal) {
            throw new BuildException(message);
        }
        log("Warning: " + message, Project.MSG_ERR);
    }
}
