package dev.eciton.deployer.internal.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * A jar as it was at one moment.
 *
 * @param origin where the user has it
 * @param stamp the origin's stamp at that moment, or null if the origin has since held something else
 * @param copy a file with that content, to which nobody writes
 * @param first whether this is the only content that this process has seen at the origin
 */
public record Jar(Path origin, @Nullable Stamp stamp, Path copy, String fingerprint, JarIndex index, boolean first) {
    /** The same jar, with a copy of its own. */
    public Jar linkedAt(Path link) throws IOException {
        Disk.link(copy, link);
        return new Jar(origin, stamp, link, fingerprint, index, first);
    }

    /** Whether the origin still holds this content. */
    public boolean isAtOrigin() {
        try {
            if (stamp == null) {
                return false;
            }
            Stamp now = Stamp.of(origin);
            return stamp.looksLike(now) || (stamp.size() == now.size() && fingerprint.equals(Disk.fingerprint(origin)));
        } catch (IOException e) {
            return false;
        }
    }

    /** Reads every entry, and refuses a jar in which one does not match its checksum. */
    public void verify() throws IOException {
        try (ZipFile zip = new ZipFile(copy.toFile())) {
            byte[] buffer = new byte[16 * 1024];
            for (ZipEntry entry : Collections.list(zip.entries())) {
                CRC32 sum = new CRC32();
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        sum.update(buffer, 0, count);
                    }
                } catch (IOException e) {
                    throw new ZipException("its entry " + entry.getName() + " is damaged: " + Disk.describe(e));
                }
                if (sum.getValue() != entry.getCrc()) {
                    throw new ZipException("its entry " + entry.getName() + " does not match its checksum");
                }
            }
        }
    }
}
