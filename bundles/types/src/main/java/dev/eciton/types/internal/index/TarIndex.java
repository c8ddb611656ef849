package dev.eciton.types.internal.index;

import dev.eciton.api.Project;
import dev.eciton.types.Resource;
import java.io.File;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarFile;
import org.jspecify.annotations.Nullable;

/** The entries of a tar file. */
public final class TarIndex extends ArchiveIndex {
    public TarIndex(Project project, Resource archive, @Nullable String encoding) {
        super(project, archive, encoding);
    }

    @Override
    List<Listings.Named> read(File source, Charset charset) throws IOException {
        List<Listings.Named> entries = new ArrayList<>();
        try (TarFile tar = new TarFile(source, charset.name())) {
            for (TarArchiveEntry entry : tar.getEntries()) {
                entries.add(new Listings.Named(entry.getName(), entry));
            }
        }
        return entries;
    }

    @Override
    InputStream open(File source, Charset charset, IndexedEntry indexed) throws IOException {
        TarArchiveEntry entry = (TarArchiveEntry) indexed.entry();
        if (!entry.isSparse()) {
            return new FileSlice(FileSlice.at(source, entry.getDataOffset()), entry.getSize());
        }
        TarFile tar = new TarFile(source, charset.name());
        try {
            return new FilterInputStream(tar.getInputStream(entry)) {
                @Override
                public void close() throws IOException {
                    tar.close();
                }
            };
        } catch (IOException e) {
            tar.close();
            throw e;
        }
    }
}
