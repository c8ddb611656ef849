package dev.eciton.tasks.archives.internal.unpack;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.types.Resource;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.resources.FileProvider;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Unpacks zip files of any kind, on all cores. */
@Doc("Unpacks zip, jar or war files.")
public final class Unzip extends Expand {
    private boolean scanForUnicodeExtraFields = true;

    @Doc("Whether a name in a Unicode extra field wins over the encoded one; true by default.")
    public void setScanForUnicodeExtraFields(boolean scan) {
        scanForUnicodeExtraFields = scan;
    }

    @Override
    Charset defaultCharset() {
        return StandardCharsets.UTF_8;
    }

    @Override
    int read(Resource archive, Charset charset, Extraction extraction) throws IOException {
        FileProvider provider = archive.as(FileProvider.class);
        if (provider == null) {
            throw new BuildException("<" + getTaskName() + "> unpacks only what is in the filesystem, not " + archive)
                    .withHint("Copy it to a file first, or copy from a <zipfileset> around it.");
        }
        try (ZipFile zip =
                open(FileAccess.of(getProject()).read(provider.getFile().toPath()), charset)) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            // Of several entries for one file, the last wins.
            Map<Path, ZipArchiveEntry> files = new LinkedHashMap<>();
            for (ZipArchiveEntry entry : entries) {
                Path target = extraction.place(nameOf(entry, charset), entry.isDirectory(), entry.getTime());
                if (target != null) {
                    files.put(target, entry);
                }
            }
            Bulk.forEach(List.copyOf(files.entrySet()), file -> {
                try (InputStream content = zip.getInputStream(file.getValue())) {
                    extraction.write(file.getKey(), content);
                }
            });
            return entries.size();
        }
    }

    /** The library has a question mark for a byte that it cannot decode, where Ant has U+FFFD. */
    private static String nameOf(ZipArchiveEntry entry, Charset charset) {
        return entry.getNameSource() == ZipArchiveEntry.NameSource.NAME
                        && entry.getName().indexOf('?') >= 0
                ? new String(entry.getRawName(), charset)
                : entry.getName();
    }

    private ZipFile open(Path file, Charset charset) throws IOException {
        try {
            return ZipFile.builder()
                    .setPath(file)
                    .setCharset(charset)
                    .setUseUnicodeExtraFields(scanForUnicodeExtraFields)
                    .get();
        } catch (IOException e) {
            // The library sometimes gives the reason only as a cause.
            String reason = Objects.requireNonNullElse(e.getCause(), e).getMessage();
            if (reason == null || reason.isEmpty()) {
                throw e;
            }
            throw new IOException(Character.toLowerCase(reason.charAt(0)) + reason.substring(1), e);
        }
    }
}
