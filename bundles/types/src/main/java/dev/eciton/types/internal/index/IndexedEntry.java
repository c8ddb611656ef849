package dev.eciton.types.internal.index;

import dev.eciton.types.Resource;
import dev.eciton.types.resources.ArchivedEntry;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;

/** An entry as its archive's index saw it. */
final class IndexedEntry extends Resource implements ArchivedEntry {
    private final ArchiveIndex index;
    private final ArchiveEntry entry;

    IndexedEntry(ArchiveIndex index, String name, ArchiveEntry entry) {
        super(
                withoutFinalSlash(name),
                true,
                entry.getLastModifiedDate().toInstant().toEpochMilli(),
                entry.isDirectory(),
                entry instanceof TarArchiveEntry tar ? tar.getRealSize() : entry.getSize());
        this.index = index;
        this.entry = entry;
    }

    static String withoutFinalSlash(String name) {
        return name.endsWith("/") ? name.substring(0, name.length() - 1) : name;
    }

    ArchiveEntry entry() {
        return entry;
    }

    @Override
    public InputStream getInputStream() throws IOException {
        return index.open(getName());
    }

    @Override
    public Resource getArchive() {
        return index.archive();
    }

    @Override
    public int getMode() {
        return entry instanceof ZipArchiveEntry zip ? zip.getUnixMode() : ((TarArchiveEntry) entry).getMode();
    }

    @Override
    public int getMethod() {
        return entry instanceof ZipArchiveEntry zip ? zip.getMethod() : -1;
    }

    @Override
    public byte[] getExtra() {
        return entry instanceof ZipArchiveEntry zip ? zip.getCentralDirectoryExtra() : new byte[0];
    }

    @Override
    public String getUserName() {
        return entry instanceof TarArchiveEntry tar ? tar.getUserName() : "";
    }

    @Override
    public String getGroup() {
        return entry instanceof TarArchiveEntry tar ? tar.getGroupName() : "";
    }

    @Override
    public long getUid() {
        return entry instanceof TarArchiveEntry tar ? tar.getLongUserId() : 0;
    }

    @Override
    public long getGid() {
        return entry instanceof TarArchiveEntry tar ? tar.getLongGroupId() : 0;
    }

    @Override
    public String getLinkName() {
        return entry instanceof TarArchiveEntry tar ? tar.getLinkName() : "";
    }

    @Override
    public byte getLinkFlag() {
        return entry instanceof TarArchiveEntry tar ? tar.getLinkFlag() : 0;
    }

    @Override
    protected String getDataTypeName() {
        return entry instanceof ZipArchiveEntry ? "zipentry" : "tarentry";
    }

    @Override
    public String toString() {
        return getArchive() + ":" + getName();
    }
}
