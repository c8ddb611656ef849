package dev.eciton.types.resources;

import dev.eciton.types.Resource;
import org.osgi.annotation.versioning.ProviderType;

/** What an archive records about an entry, beyond what every resource has. Ask for it with {@link Resource#as}. */
@ProviderType
public interface ArchivedEntry {
    /** The archive that holds the entry. */
    Resource getArchive();

    /** The Unix mode, with any bits for the file's type; 0 if the archive records none. */
    int getMode();

    /** The compression method of a zip entry, or -1. */
    int getMethod();

    /** The extra fields of a zip entry's central record; empty for a tar entry. */
    byte[] getExtra();

    /** The owner of a tar entry, or the empty string. */
    String getUserName();

    /** The group of a tar entry, or the empty string. */
    String getGroup();

    long getUid();

    long getGid();

    /** What a tar entry that is a link points to, or the empty string. */
    String getLinkName();

    /** The type flag of a tar entry, such as '2' for a symbolic link; 0 for a zip entry. */
    byte getLinkFlag();
}
