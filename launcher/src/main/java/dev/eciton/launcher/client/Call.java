package dev.eciton.launcher.client;

import dev.eciton.protocol.Connection;
import dev.eciton.protocol.Frame;
import dev.eciton.protocol.Message;
import dev.eciton.protocol.Slot;
import dev.eciton.protocol.SmallFiles;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** A connection to a slot's daemon that has answered a first frame. */
final class Call implements Closeable {
    private static final long PATIENCE_SECONDS = 10;

    private final Connection connection;
    private final Frame answer;

    /** Fails at once if no daemon listens, and after a while if one does not answer. */
    Call(Slot slot, Frame first) throws IOException {
        Path socket = slot.socket().toPath();
        SocketChannel channel = Sockets.open();
        connection = new Connection(channel);
        Watchdog watchdog = new Watchdog(connection, PATIENCE_SECONDS);
        watchdog.start();
        try {
            channel.connect(
                    UnixDomainSocketAddress.of(Files.isSymbolicLink(socket) ? Files.readSymbolicLink(socket) : socket));
            connection.write(first);
            Frame frame = connection.read();
            if (frame.kind() == Message.LOOK) {
                connection.write(Frame.of(Message.LOOK, SmallFiles.target(new File(frame.string(0)))));
                frame = connection.read();
            }
            answer = frame;
        } catch (IOException e) {
            connection.close();
            throw e;
        } finally {
            watchdog.interrupt();
        }
    }

    Connection connection() {
        return connection;
    }

    Frame answer() {
        return answer;
    }

    @Override
    public void close() {
        connection.close();
    }
}
