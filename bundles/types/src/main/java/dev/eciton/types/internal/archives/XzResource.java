package dev.eciton.types.internal.archives;

import dev.eciton.api.Doc;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

@Doc("The plain content of a resource that is compressed with xz.")
public final class XzResource extends CompressedResource {
    public XzResource() {
        super("XZ");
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
            return new XZInputStream(in);
        }

        static OutputStream compress(OutputStream out) throws IOException {
            return new XZOutputStream(out, new LZMA2Options());
        }
    }
}
