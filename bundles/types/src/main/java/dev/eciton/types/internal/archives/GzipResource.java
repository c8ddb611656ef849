package dev.eciton.types.internal.archives;

import dev.eciton.api.Doc;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

@Doc("The plain content of a resource that is compressed with gzip.")
public final class GzipResource extends CompressedResource {
    public GzipResource() {
        super("GZip");
    }

    @Override
    InputStream decompress(InputStream in) throws IOException {
        return new GZIPInputStream(in, 8192);
    }

    @Override
    OutputStream compress(OutputStream out) throws IOException {
        return new GZIPOutputStream(out);
    }
}
