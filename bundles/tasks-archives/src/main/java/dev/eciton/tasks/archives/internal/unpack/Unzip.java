package dev.eciton.tasks.archives.internal.unpack;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.types.Resource;
import dev.eciton.types.resources.FileProvider;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Unpacks zip files of any kind. */
@Doc("Unpacks zip, jar or war files.")
public final class Unzip extends Expand {
    private boolean scanForUnicodeExtraFields = true;

    @Doc("Whether a name in a Unicode extra field wins over the encoded one; true by default.")
    public void setScanForUnicodeExtraFields(boolean scan) {
        scanForUnicodeExtraFields = scan;
    }

    @Override
    int read(Resource archive, Charset charset, Extraction extraction) throws IOException {
        FileProvider provider = archive.as(FileProvider.class);
        if (provider == null) {
            throw new BuildException("only filesystem based resources are supported by this task.");
        }
        try (ZipFile zip = open(provider.getFile(), charset)) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            for (ZipArchiveEntry entry : entries) {
                try (InputStream content = zip.getInputStream(entry)) {
                    extraction.extract(entry.getName(), entry.isDirectory(), entry.getTime(), content);
                }
            }
            return entries.size();
        }
    }

    private ZipFile open(File file, Charset charset) throws IOException {
        try {
            return ZipFile.builder()
                    .setFile(file)
                    .setCharset(charset)
                    .setUseUnicodeExtraFields(scanForUnicodeExtraFields)
                    .get();
        } catch (IOException e) {
            // The library gives the reason in Ant's words, but capitalised, and sometimes only as a cause.
            String reason = Objects.requireNonNullElse(e.getCause(), e).getMessage();
            if (reason == null || reason.isEmpty()) {
                throw e;
            }
            throw new IOException(Character.toLowerCase(reason.charAt(0)) + reason.substring(1), e);
        }
    }
}
