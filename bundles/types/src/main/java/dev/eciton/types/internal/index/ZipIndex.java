package dev.eciton.types.internal.index;

import dev.eciton.api.Project;
import dev.eciton.types.Resource;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The entries of a zip file. */
public final class ZipIndex extends ArchiveIndex {
    private static final int BUFFER = 8192;

    public ZipIndex(Project project, Resource archive, @Nullable String encoding) {
        super(project, archive, encoding);
    }

    @Override
    List<Listings.Named> read(File source, Charset charset) throws IOException {
        List<Listings.Named> entries = new ArrayList<>();
        try (ZipFile zip = openZip(source)) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                entries.add(new Listings.Named(nameOf(entry, charset), entry));
            }
        }
        return entries;
    }

    /** The library reads names bytewise, since it fails on one that an encoding does not know. */
    private static ZipFile openZip(File source) throws IOException {
        return ZipFile.builder()
                .setFile(source)
                .setCharset(StandardCharsets.ISO_8859_1)
                .get();
    }

    private static String nameOf(ZipArchiveEntry entry, Charset charset) {
        if (entry.getNameSource() != ZipArchiveEntry.NameSource.NAME) {
            return entry.getName();
        }
        String name = new String(entry.getRawName(), charset);
        // The library has turned the backslashes of a name from Windows.
        return entry.getName().indexOf('\\') < 0 ? name.replace('\\', '/') : name;
    }

    @Override
    InputStream open(File source, Charset charset, IndexedEntry indexed) throws IOException {
        ZipArchiveEntry entry = (ZipArchiveEntry) indexed.entry();
        int method = entry.getMethod();
        if (entry.getGeneralPurposeBit().usesEncryption()
                || (method != ZipEntry.STORED && method != ZipEntry.DEFLATED)) {
            return openRare(source, entry.getName());
        }
        InputStream data = new FileSlice(FileSlice.at(source, entry.getDataOffset()), entry.getCompressedSize());
        if (method == ZipEntry.STORED) {
            return data;
        }
        // Without its header, the inflater may ask for one byte more than the data has.
        InputStream padded = new SequenceInputStream(data, new ByteArrayInputStream(new byte[1]));
        return new InflaterInputStream(padded, new Inflater(true), BUFFER) {
            @Override
            public void close() throws IOException {
                inf.end();
                super.close();
            }
        };
    }

    /** Leaves the other compression methods to the library, at the price of reading the directory again. */
    private static InputStream openRare(File source, String name) throws IOException {
        try (ZipFile zip = openZip(source);
                InputStream in = zip.getInputStream(zip.getEntry(name))) {
            return new ByteArrayInputStream(in.readAllBytes());
        }
    }
}
