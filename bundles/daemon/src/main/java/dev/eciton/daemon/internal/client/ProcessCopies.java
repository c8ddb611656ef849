package dev.eciton.daemon.internal.client;

import dev.eciton.daemon.internal.jvm.JdkInternals;
import java.io.File;
import java.lang.reflect.Field;
import java.nio.file.FileSystems;
import java.util.Map;

/** The JDK's private copies of the process's working folder and environment. */
final class ProcessCopies {
    private final Object io;
    private final Field ioFolder;
    private final Field nioFolder;
    private final Field encodedVariables;
    private final Field environment;

    ProcessCopies(JdkInternals jdk) throws ReflectiveOperationException {
        io = jdk.fieldOfType(File.class, "java.io.FileSystem").get(null);
        ioFolder = jdk.field(io.getClass(), "userDir");
        nioFolder = jdk.field("sun.nio.fs.UnixFileSystem", "defaultDirectory");
        encodedVariables = jdk.fieldOfType(new ProcessBuilder().environment().getClass(), "java.util.Map");
        environment = jdk.field("java.lang.ProcessEnvironment", "theEnvironment");
    }

    /** Sets what {@code java.io} and {@code java.nio.file} take for the working folder. */
    void setWorkingDir(String folder, byte[] encoded) throws IllegalAccessException {
        ioFolder.set(io, folder);
        nioFolder.set(FileSystems.getDefault(), encoded);
        System.setProperty("user.dir", folder);
    }

    /** Sets what {@code System.getenv} and {@code ProcessBuilder.environment} give. */
    @SuppressWarnings("unchecked") // the maps' keys and values are of private classes
    void setEnvironment(Map<String, String> variables) throws IllegalAccessException {
        Map<String, String> copy = new ProcessBuilder().environment();
        copy.clear();
        copy.putAll(variables);
        Map<Object, Object> original = (Map<Object, Object>) environment.get(null);
        original.clear();
        original.putAll((Map<Object, Object>) encodedVariables.get(copy));
    }
}
