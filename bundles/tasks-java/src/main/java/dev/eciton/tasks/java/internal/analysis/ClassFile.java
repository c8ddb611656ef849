package dev.eciton.tasks.java.internal.analysis;

import dev.eciton.types.io.FileAccess;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import javax.tools.SimpleJavaFileObject;

/** A class file in a folder, whose reading is noted. */
final class ClassFile extends SimpleJavaFileObject {
    /** The real one is made on demand, since the compiler lists far more files than it uses. */
    private static final URI UNNAMED = URI.create("file:/");

    private final String file;
    private final String binaryName;
    private final FileAccess files;

    ClassFile(String file, String binaryName, FileAccess files) {
        super(UNNAMED, Kind.CLASS);
        this.file = file;
        this.binaryName = binaryName;
        this.files = files;
    }

    String binaryName() {
        return binaryName;
    }

    @Override
    public URI toUri() {
        return Path.of(file).toUri();
    }

    @Override
    public String getName() {
        return file;
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind other) {
        return other == Kind.CLASS && new File(file).getName().equals(simpleName + Kind.CLASS.extension);
    }

    @Override
    public InputStream openInputStream() throws IOException {
        return new FileInputStream(files.read(Path.of(file)).toFile());
    }

    @Override
    public long getLastModified() {
        return new File(file).lastModified();
    }

    @Override
    public String toString() {
        return file;
    }
}
