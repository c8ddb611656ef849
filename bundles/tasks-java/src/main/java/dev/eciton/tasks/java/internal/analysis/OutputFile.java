package dev.eciton.tasks.java.internal.analysis;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import javax.tools.ForwardingJavaFileObject;
import javax.tools.JavaFileObject;

/** A file of the compiler's output, which has its real name but is written to memory. */
final class OutputFile extends ForwardingJavaFileObject<JavaFileObject> {
    private final Store store;
    private final Charset charset;
    private final String source;

    /** Where the content is. */
    interface Store {
        void write(String file, String source, byte[] content);

        byte[] read(String file) throws IOException;

        boolean delete(String file);
    }

    OutputFile(JavaFileObject real, String source, Store store, Charset charset) {
        super(real);
        this.source = source;
        this.store = store;
        this.charset = charset;
    }

    JavaFileObject real() {
        return fileObject;
    }

    private String file() {
        return MemoryFileManager.nameOf(fileObject);
    }

    @Override
    public OutputStream openOutputStream() {
        return new ByteArrayOutputStream(1 << 12) {
            @Override
            public void flush() {
                store.write(file(), source, toByteArray());
            }

            @Override
            public void close() {
                flush();
            }
        };
    }

    @Override
    public Writer openWriter() {
        return new OutputStreamWriter(openOutputStream(), charset);
    }

    @Override
    public InputStream openInputStream() throws IOException {
        return new ByteArrayInputStream(store.read(file()));
    }

    @Override
    public Reader openReader(boolean ignoreErrors) throws IOException {
        return new InputStreamReader(openInputStream(), charset);
    }

    @Override
    public CharSequence getCharContent(boolean ignoreErrors) throws IOException {
        return new String(store.read(file()), charset);
    }

    @Override
    public boolean delete() {
        return store.delete(file());
    }

    @Override
    public String toString() {
        return fileObject.toString();
    }
}
