package dev.eciton.types;

import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.types.internal.index.TarIndex;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** The files of a folder or the entries of a tar file, with the owner that they are to have in a new archive. */
@ConsumerType
@Doc("The entries of a tar file, or the files of a folder, with their place, modes and owner in a new archive.")
public class TarFileSet extends ArchiveFileSet {
    private @Nullable String userName;
    private @Nullable String group;
    private @Nullable Integer uid;
    private @Nullable Integer gid;

    public TarFileSet() {}

    /** A set that starts with all that another has. */
    public TarFileSet(AbstractFileSet other) {
        super(other);
        if ((other instanceof TarFileSet ? other : other.resolved()) instanceof TarFileSet set) {
            TarFileSet source = set.owner();
            userName = source.userName;
            group = source.group;
            uid = source.uid;
            gid = source.gid;
        }
    }

    @Doc("The name of the entries' owner.")
    public void setUserName(String userName) {
        checkOptionAllowed();
        this.userName = userName;
    }

    @Doc("The name of the entries' group.")
    public void setGroup(String group) {
        checkOptionAllowed();
        this.group = group;
    }

    @Doc("The number of the entries' owner.")
    public void setUid(int uid) {
        checkOptionAllowed();
        this.uid = uid;
    }

    @Doc("The number of the entries' group.")
    public void setGid(int gid) {
        checkOptionAllowed();
        this.gid = gid;
    }

    private TarFileSet owner() {
        return isReference() && getRef() instanceof TarFileSet set ? set.owner() : this;
    }

    /** The owner's name, or the empty string. */
    public String getUserName() {
        return Objects.requireNonNullElse(owner().userName, "");
    }

    /** The group's name, or the empty string. */
    public String getGroup() {
        return Objects.requireNonNullElse(owner().group, "");
    }

    public int getUid() {
        return Objects.requireNonNullElse(owner().uid, 0);
    }

    public int getGid() {
        return Objects.requireNonNullElse(owner().gid, 0);
    }

    public boolean hasUserNameBeenSet() {
        return owner().userName != null;
    }

    public boolean hasGroupBeenSet() {
        return owner().group != null;
    }

    public boolean hasUserIdBeenSet() {
        return owner().uid != null;
    }

    public boolean hasGroupIdBeenSet() {
        return owner().gid != null;
    }

    @Override
    public Object clone() {
        return isReference() ? new TarFileSet(this) : super.clone();
    }

    @Override
    final List<Resource> entries(Project project, Resource archive) {
        return new TarIndex(project, archive, getEncoding()).list();
    }
}
