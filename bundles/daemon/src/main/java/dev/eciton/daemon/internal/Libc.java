package dev.eciton.daemon.internal;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.nio.charset.Charset;

/** The few calls into the C library that Java has no API for. */
final class Libc {
    private final NativeLibrary library = NativeLibrary.getProcess();
    private final Charset names = Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));

    /** A file name as the system has it. */
    byte[] encode(String text) {
        return text.getBytes(names);
    }

    void changeFolder(String folder) throws IOException {
        if (call("chdir", string(folder, names)) != 0) {
            throw new IOException("cannot enter " + folder);
        }
    }

    void setVariable(String name, String value) throws IOException {
        // Up to JDK 17, the environment is decoded with the default charset.
        Charset charset = Runtime.version().feature() > 17 ? names : Charset.defaultCharset();
        if (call("setenv", string(name, charset), string(value, charset), 1) != 0) {
            throw new IOException("cannot set the variable " + name);
        }
    }

    void unsetVariable(String name) {
        call("unsetenv", string(name, names));
    }

    void setUmask(int mask) {
        call("umask", mask);
    }

    /** Leaves the client's terminal and process group. It fails, harmlessly, if the process has left them already. */
    void newSession() {
        call("setsid");
    }

    private int call(String function, Object... arguments) {
        return library.getFunction(function).invokeInt(arguments);
    }

    private static byte[] string(String text, Charset charset) {
        return (text + '\0').getBytes(charset);
    }
}
