package dev.eciton.tasks.archives.internal.tar;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.archives.internal.Member;
import dev.eciton.tasks.archives.internal.Streams;
import dev.eciton.types.Resource;
import dev.eciton.types.TarFileSet;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.resources.ArchivedEntry;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.jspecify.annotations.Nullable;

/** Turns members into the entries of one tar file. */
final class TarWriter {
    private final Task task;
    private final String longFile;
    private final Charset charset;
    private final OptionalLong fixedTime;
    private boolean warned;

    TarWriter(Task task, String longFile, Charset charset, OptionalLong fixedTime) {
        this.task = task;
        this.longFile = longFile;
        this.charset = charset;
        this.fixedTime = fixedTime;
    }

    /** Writes the archive and closes the stream. */
    void write(List<Member> members, OutputStream out) throws IOException {
        try (TarArchiveOutputStream tar =
                new TarArchiveOutputStream(out, TarConstants.DEFAULT_BLKSIZE, charset.name())) {
            boolean posix = longFile.equals("posix");
            tar.setLongFileMode(
                    switch (longFile) {
                        case "posix" -> TarArchiveOutputStream.LONGFILE_POSIX;
                        case "truncate" -> TarArchiveOutputStream.LONGFILE_TRUNCATE;
                        default -> TarArchiveOutputStream.LONGFILE_GNU;
                    });
            tar.setBigNumberMode(
                    posix ? TarArchiveOutputStream.BIGNUMBER_POSIX : TarArchiveOutputStream.BIGNUMBER_STAR);
            for (Member member : members) {
                Bulk.checkInterrupted();
                String name = nameOf(member);
                if (!name.isEmpty() && accepts(name)) {
                    add(tar, name, member);
                }
            }
        }
    }

    /** Empty for a file set's own folder, which gets no entry even under a prefix. */
    private static String nameOf(Member member) {
        if (member.isFolder() && member.resource().getName().isEmpty()) {
            return "";
        }
        String name = member.name();
        boolean keepSlashes = member.set() instanceof Tar.Entries entries && entries.preservesLeadingSlashes();
        while (!keepSlashes && name.startsWith("/")) {
            name = name.substring(1);
        }
        return name;
    }

    private boolean accepts(String name) {
        if (name.getBytes(charset).length < TarConstants.NAMELEN) {
            return true;
        }
        String complaint = "Entry: " + name + " longer than " + TarConstants.NAMELEN + " characters.";
        switch (longFile) {
            case "fail" -> throw new BuildException(complaint).withHint("Set longfile=\"posix\" to store such names.");
            case "omit" -> task.log("Omitting: " + name);
            case "warn" -> {
                task.log(complaint, Project.MSG_WARN);
                if (!warned) {
                    task.log(
                            "Resulting tar file can only be processed successfully by GNU compatible tar commands",
                            Project.MSG_WARN);
                    warned = true;
                }
            }
            default -> {}
        }
        return !longFile.equals("omit");
    }

    private void add(TarArchiveOutputStream tar, String name, Member member) throws IOException {
        Resource resource = member.resource();
        ArchivedEntry origin = member.origin();
        boolean link = origin != null && !origin.getLinkName().isEmpty();
        byte type = member.isFolder() ? TarConstants.LF_DIR : TarConstants.LF_NORMAL;
        TarArchiveEntry entry = new TarArchiveEntry(name, origin != null && link ? origin.getLinkFlag() : type, true);
        entry.setLinkName(origin == null ? "" : origin.getLinkName());
        entry.setMode(member.mode(false));
        entry.setModTime(
                FileTime.from(Math.floorDiv(fixedTime.orElse(resource.getLastModified()), 1000), TimeUnit.SECONDS));
        setOwner(entry, origin, member.set() instanceof TarFileSet set ? set : null);
        if (link || member.isFolder()) {
            tar.putArchiveEntry(entry);
        } else {
            long size = resource.getSize();
            entry.setSize(size == Resource.UNKNOWN_SIZE ? copy(resource, OutputStream.nullOutputStream()) : size);
            tar.putArchiveEntry(entry);
            copy(resource, tar);
        }
        tar.closeArchiveEntry();
    }

    private static void setOwner(TarArchiveEntry entry, @Nullable ArchivedEntry origin, @Nullable TarFileSet set) {
        entry.setNames(origin == null ? "" : origin.getUserName(), origin == null ? "" : origin.getGroup());
        entry.setUserId(origin == null ? 0 : origin.getUid());
        entry.setGroupId(origin == null ? 0 : origin.getGid());
        if (set != null) {
            entry.setUserName(set.hasUserNameBeenSet() ? set.getUserName() : entry.getUserName());
            entry.setGroupName(set.hasGroupBeenSet() ? set.getGroup() : entry.getGroupName());
            entry.setUserId(set.hasUserIdBeenSet() ? set.getUid() : entry.getLongUserId());
            entry.setGroupId(set.hasGroupIdBeenSet() ? set.getGid() : entry.getLongGroupId());
        }
    }

    private static long copy(Resource resource, OutputStream out) throws IOException {
        try (InputStream in = resource.getInputStream()) {
            return Streams.copy(in, out);
        }
    }
}
