package dev.eciton.types.internal.archives;

import dev.eciton.api.Doc;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;

@Doc("The plain content of a resource that is compressed with bzip2.")
public final class Bzip2Resource extends CompressedResource {
    public Bzip2Resource() {
        super("Bzip2");
    }

    @Override
    InputStream decompress(InputStream in) throws IOException {
        return Codec.decompress(in);
    }

    @Override
    OutputStream compress(OutputStream out) throws IOException {
        return Codec.compress(out);
    }

    /** Apart, so that looking at the definition does not wire the library. */
    private static final class Codec {
        static InputStream decompress(InputStream in) throws IOException {
            return new BZip2CompressorInputStream(in, true);
        }

        static OutputStream compress(OutputStream out) throws IOException {
            return new BZip2CompressorOutputStream(out);
        }
    }
}
