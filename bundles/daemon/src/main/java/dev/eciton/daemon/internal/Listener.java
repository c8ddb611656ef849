package dev.eciton.daemon.internal;

import dev.eciton.daemon.internal.jvm.Threads;
import dev.eciton.protocol.Connection;
import dev.eciton.protocol.Slot;
import java.io.Closeable;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The daemon's Unix-domain socket. Each connection gets a thread. */
final class Listener implements Closeable {
    /** The shortest limit among the systems in use, with room to spare. */
    private static final int LONGEST_SOCKET_NAME = 100;

    private final Path published;
    private final Path socket;
    private final ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
    private final Object fileKey;
    private volatile @Nullable Thread acceptor;

    /** Clients can connect from now on, and are answered once it has started. */
    Listener(Slot slot) throws IOException {
        published = slot.socket().toPath();
        Files.deleteIfExists(published);
        boolean fits = published.toString().getBytes(StandardCharsets.UTF_8).length <= LONGEST_SOCKET_NAME;
        // A temporary folder is made for its owner alone.
        socket = fits
                ? published
                : Files.createTempDirectory(Path.of("/tmp"), "eciton-").resolve("socket");
        server.bind(UnixDomainSocketAddress.of(socket));
        if (!fits) {
            Files.createSymbolicLink(published, socket);
        }
        fileKey = fileKey();
    }

    void start(Consumer<Connection> conversation) {
        acceptor = Threads.start("eciton-daemon-listener", () -> accept(conversation));
    }

    /** False once the socket's file has been removed or replaced, so that no client can come. */
    boolean isReachable() {
        try {
            Thread accepting = acceptor;
            return (accepting == null || accepting.isAlive()) && fileKey.equals(fileKey());
        } catch (IOException gone) {
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        if (isReachable()) {
            Files.deleteIfExists(published);
        }
        server.close();
        if (!socket.equals(published)) {
            Files.deleteIfExists(socket);
            Files.deleteIfExists(socket.resolveSibling(""));
        }
    }

    private void accept(Consumer<Connection> conversation) {
        try {
            while (true) {
                Connection connection = new Connection(server.accept());
                Threads.start("eciton-daemon-client", () -> conversation.accept(connection));
            }
        } catch (IOException closed) {
            // The daemon is on its way out, or will be once it finds itself unreachable.
        }
    }

    private Object fileKey() throws IOException {
        return Objects.requireNonNullElse(
                Files.readAttributes(published, PosixFileAttributes.class).fileKey(), "");
    }
}
