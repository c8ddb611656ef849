package dev.eciton.types.internal.fileselectors;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.types.DataType;
import dev.eciton.types.selectors.FileSelector;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Judges a file by its owner, group or permissions. A file that has none is not selected. */
public abstract class PosixSelector extends DataType implements PlainSelector {
    private boolean followSymlinks = true;

    @Doc("Whether a link's target is judged, and not the link; by default it is.")
    public void setFollowSymlinks(boolean followSymlinks) {
        checkAttributesAllowed();
        this.followSymlinks = followSymlinks;
    }

    /** Checks the attributes, then reads what it needs of the file. */
    abstract boolean judge(Path file, LinkOption... options) throws IOException;

    @Override
    public final boolean isSelected(File basedir, String filename, File file) {
        if (isReference()) {
            return getCheckedRef(FileSelector.class, "selector").isSelected(basedir, filename, file);
        }
        try {
            return followSymlinks ? judge(file.toPath()) : judge(file.toPath(), LinkOption.NOFOLLOW_LINKS);
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }

    @Doc("Selects files that a user owns.")
    public static final class OwnedBy extends PosixSelector {
        private @Nullable String owner;

        @Doc("The user's name.")
        public void setOwner(String owner) {
            checkAttributesAllowed();
            this.owner = owner;
        }

        @Override
        boolean judge(Path file, LinkOption... options) throws IOException {
            return required(owner, "<ownedby> needs an owner")
                    .equals(Files.getOwner(file, options).getName());
        }
    }

    @Doc("Selects files that belong to a group.")
    public static final class Group extends PosixSelector {
        private @Nullable String group;

        @Doc("The group's name.")
        public void setGroup(String group) {
            checkAttributesAllowed();
            this.group = group;
        }

        @Override
        boolean judge(Path file, LinkOption... options) throws IOException {
            return required(group, "<posixgroup> needs a group")
                    .equals(Files.readAttributes(file, PosixFileAttributes.class, options)
                            .group()
                            .getName());
        }
    }

    @Doc("Selects files that have exactly some permissions.")
    public static final class Permissions extends PosixSelector {
        private @Nullable Set<PosixFilePermission> permissions;

        @Doc("The permissions, as rwxr-xr-x or as 755.")
        public void setPermissions(String text) {
            checkAttributesAllowed();
            try {
                permissions = PosixFilePermissions.fromString(
                        text.matches("[0-7]{3}") ? letters(Integer.parseInt(text, 8)) : text);
            } catch (IllegalArgumentException e) {
                throw new BuildException(
                        "\"" + text + "\" are no permissions; write them as rwxr-xr-x or 755", e, getLocation());
            }
        }

        private static String letters(int mode) {
            StringBuilder letters = new StringBuilder();
            for (int bit = 8; bit >= 0; bit--) {
                letters.append((mode >> bit & 1) == 0 ? '-' : "xwr".charAt(bit % 3));
            }
            return letters.toString();
        }

        @Override
        boolean judge(Path file, LinkOption... options) throws IOException {
            return required(permissions, "<posixpermissions> needs permissions")
                    .equals(Files.getPosixFilePermissions(file, options));
        }
    }
}
