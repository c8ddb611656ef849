package dev.eciton.launcher.client;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.nio.channels.SocketChannel;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;

/** Opens Unix-domain sockets. The JDK takes long over its first, and most of a client's time would go there. */
final class Sockets extends Thread {
    private static final String PROVIDER = "java.nio.channels.spi.SelectorProvider";

    private Sockets() {
        super("eciton-sockets");
        setDaemon(true);
    }

    /** Makes the random generator that the JDK's sockets want, on another processor. */
    static void prepare() {
        new Sockets().start();
    }

    /** Names Linux's provider for the moment, which spares the JDK a search of every module and jar. */
    static SocketChannel open() throws IOException {
        boolean named = "Linux".equals(System.getProperty("os.name"))
                && System.getProperties().putIfAbsent(PROVIDER, "sun.nio.ch.EPollSelectorProvider") == null;
        try {
            return SocketChannel.open(StandardProtocolFamily.UNIX);
        } finally {
            if (named) {
                System.clearProperty(PROVIDER);
            }
        }
    }

    @Override
    public void run() {
        try {
            SecureRandom.getInstance("NativePRNGNonBlocking");
        } catch (NoSuchAlgorithmException e) {
            // The JDK then picks another.
        }
    }
}
