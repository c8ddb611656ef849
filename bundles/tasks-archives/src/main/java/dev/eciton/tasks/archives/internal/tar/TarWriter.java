package dev.eciton.tasks.archives.internal.tar;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.archives.internal.Member;
import dev.eciton.tasks.archives.internal.Streams;
import dev.eciton.tasks.archives.internal.state.StreamedArchive;
import dev.eciton.types.Resource;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.resources.ArchivedEntry;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;

/** Writes the entries of one tar file. */
final class TarWriter {
    private final Task task;
    private final Tar.LongFile longFile;
    private final Charset charset;
    private final StreamedArchive archive;
    private boolean warned;
    private boolean warnedOfMode;

    TarWriter(Task task, Tar.LongFile longFile, Charset charset, StreamedArchive archive) {
        this.task = task;
        this.longFile = longFile;
        this.charset = charset;
        this.archive = archive;
    }

    /** Writes the archive and closes the stream. */
    void write(List<TarHeader> headers, OutputStream out) throws IOException {
        try (TarArchiveOutputStream tar =
                new TarArchiveOutputStream(out, TarConstants.DEFAULT_BLKSIZE, charset.name())) {
            tar.setLongFileMode(
                    switch (longFile) {
                        case posix -> TarArchiveOutputStream.LONGFILE_POSIX;
                        case truncate -> TarArchiveOutputStream.LONGFILE_TRUNCATE;
                        default -> TarArchiveOutputStream.LONGFILE_GNU;
                    });
            tar.setBigNumberMode(
                    longFile == Tar.LongFile.posix
                            ? TarArchiveOutputStream.BIGNUMBER_POSIX
                            : TarArchiveOutputStream.BIGNUMBER_STAR);
            for (TarHeader header : headers) {
                Bulk.checkInterrupted();
                if (!header.name().isEmpty() && accepts(header.name())) {
                    add(tar, header);
                } else if (!header.member().isFolder()) {
                    archive.copy(header.member(), OutputStream.nullOutputStream());
                }
            }
        }
    }

    private boolean accepts(String name) {
        if (name.getBytes(charset).length < TarConstants.NAMELEN) {
            return true;
        }
        String complaint = "The name " + name + " is longer than 100 bytes with its end mark";
        if (longFile == Tar.LongFile.fail) {
            throw new BuildException(complaint).withHint("Set longfile=\"posix\" to store such names.");
        }
        if (longFile == Tar.LongFile.omit) {
            task.log("Omitting: " + name);
            return false;
        }
        if (longFile == Tar.LongFile.warn) {
            task.log(
                    complaint
                            + (warned
                                    ? "."
                                    : ", so only GNU tar and its like can read it. Set longfile to accept that."),
                    Project.MSG_WARN);
            warned = true;
        }
        return true;
    }

    private void add(TarArchiveOutputStream tar, TarHeader header) throws IOException {
        Member member = header.member();
        ArchivedEntry link = header.link().isEmpty() ? null : member.origin();
        byte type = member.isFolder() ? TarConstants.LF_DIR : TarConstants.LF_NORMAL;
        TarArchiveEntry entry = new TarArchiveEntry(header.name(), link == null ? type : link.getLinkFlag(), true);
        entry.setLinkName(header.link());
        entry.setMode(header.mode());
        if (header.mode() == 0 && !warnedOfMode) {
            task.log(
                    "Warning: " + header.name() + " gets the mode 000, as its archive records none. Set filemode.",
                    Project.MSG_WARN);
            warnedOfMode = true;
        }
        entry.setModTime(FileTime.from(header.time(), TimeUnit.SECONDS));
        entry.setNames(header.user(), header.group());
        entry.setUserId(header.uid());
        entry.setGroupId(header.gid());
        if (link == null && !member.isFolder()) {
            entry.setSize(sizeOf(member));
        }
        tar.putArchiveEntry(entry);
        if (!member.isFolder()) {
            archive.copy(member, link == null ? tar : OutputStream.nullOutputStream());
        }
        tar.closeArchiveEntry();
    }

    /** Only files and entries are sure to give their size in bytes. */
    private static long sizeOf(Member member) throws IOException {
        Resource resource = member.resource();
        long size = member.file() != null || member.unmapped() instanceof ArchivedEntry
                ? resource.getSize()
                : Resource.UNKNOWN_SIZE;
        if (size != Resource.UNKNOWN_SIZE) {
            return size;
        }
        try (InputStream in = resource.getInputStream()) {
            return Streams.copy(in, OutputStream.nullOutputStream());
        }
    }
}
