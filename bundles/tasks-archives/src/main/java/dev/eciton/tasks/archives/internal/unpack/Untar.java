package dev.eciton.tasks.archives.internal.unpack;

import dev.eciton.api.Doc;
import dev.eciton.tasks.archives.internal.Encodings;
import dev.eciton.tasks.archives.internal.compress.Codec;
import dev.eciton.types.Resource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;

/** Unpacks tar files. */
@Doc("Unpacks tar files, compressed or not.")
public final class Untar extends Expand {
    private Codec codec = Codec.none;

    @Doc("The compression: none (by default), gzip, bzip2 or xz.")
    public void setCompression(Codec choice) {
        codec = choice;
    }

    @Override
    Charset defaultCharset() {
        return Encodings.of(null);
    }

    @Override
    int read(Resource archive, Charset charset, Extraction extraction) throws IOException {
        int count = 0;
        try (InputStream raw = archive.getInputStream();
                TarArchiveInputStream tar =
                        new TarArchiveInputStream(withWholeHeader(codec.expand(raw)), charset.name())) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                long time = entry.getLastModifiedTime().toMillis();
                Path target = extraction.place(entry.getName(), entry.isDirectory(), time);
                if (target != null) {
                    extraction.write(target, tar);
                }
                count++;
            }
        }
        return count;
    }

    /** The library takes anything shorter than one header, such as a small compressed file, for an empty archive. */
    private static InputStream withWholeHeader(InputStream in) throws IOException {
        byte[] header = in.readNBytes(TarConstants.DEFAULT_RCDSIZE);
        if (header.length > 0 && header.length < TarConstants.DEFAULT_RCDSIZE) {
            in.close();
            throw new IOException("it is shorter than a tar header. If it is compressed, set \"compression\"");
        }
        return new SequenceInputStream(new ByteArrayInputStream(header), in);
    }
}
