package dev.eciton.daemon.internal.jvm;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The calls into the C library that Java has no API for, as any Unix has them. */
public final class Libc {
    /** The last of the JDK's own slots for work at exit. It comes after every shutdown hook. */
    private static final int LAST_EXIT_SLOT = 9;

    private final NativeLibrary library = NativeLibrary.getProcess();
    private final Map<String, Function> functions = new ConcurrentHashMap<>();
    private final Charset names = Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));

    private Libc() {}

    /**
     * Loads JNA, which unpacks its native part into a folder and sets system properties that no build should see.
     *
     * @throws LinkageError if it has no native part for this system
     */
    public static Libc load(String scratch) {
        JvmState before = new JvmState();
        try {
            System.setProperty("jna.tmpdir", scratch);
            // Only the process's own symbols are needed. Without this, JNA would run ldconfig to find libraries.
            System.setProperty("jna.platform.library.path", "");
            return new Libc();
        } finally {
            before.restore();
        }
    }

    /** A file name as the system has it. */
    public byte[] encode(String text) {
        return text.getBytes(names);
    }

    public void changeFolder(String folder) throws IOException {
        if (call("chdir", string(folder)) != 0) {
            throw new IOException("cannot enter " + folder);
        }
    }

    public void setVariable(String name, String value) throws IOException {
        // Up to JDK 17, the environment is decoded with the default charset.
        Charset charset = Runtime.version().feature() > 17 ? names : Charset.defaultCharset();
        if (call("setenv", string(name, charset), string(value, charset), 1) != 0) {
            throw new IOException("cannot set the variable " + name);
        }
    }

    public void unsetVariable(String name) {
        call("unsetenv", string(name));
    }

    public void setUmask(int mask) {
        call("umask", mask);
    }

    /** Leaves the client's terminal and process group. It fails, harmlessly, if the process has left them already. */
    public void newSession() {
        call("setsid");
    }

    /** Spares the JVM its wait of 300 ms, after the shutdown hooks, for threads that are in a system call. */
    public void exitPromptly(JdkInternals jdk) {
        Function exit = function("_exit");
        try {
            jdk.method("java.lang.Shutdown", "add", int.class, boolean.class, Runnable.class)
                    .invoke(null, LAST_EXIT_SLOT, false, (Runnable) () -> exit.invokeInt(new Object[] {0}));
        } catch (ReflectiveOperationException closedOrExiting) {
            // The JVM exits in its own time.
        }
    }

    /** Calls a function whose result is an int. Arrays stand for pointers, and are copied back. */
    public int call(String function, Object... arguments) {
        return function(function).invokeInt(arguments);
    }

    public long callForLong(String function, Object... arguments) {
        return function(function).invokeLong(arguments);
    }

    /** A file name as a C string. */
    public byte[] string(String text) {
        return string(text, names);
    }

    private Function function(String name) {
        return functions.computeIfAbsent(name, library::getFunction);
    }

    private static byte[] string(String text, Charset charset) {
        return (text + '\0').getBytes(charset);
    }
}
