package dev.eciton.daemon.internal.client;

import dev.eciton.protocol.Frame;
import dev.eciton.protocol.Message;
import dev.eciton.protocol.Slot;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * What reaches the daemon's own standard output and error during a build, as from native code or from a child that
 * inherits them. Unless they are lent the client's, they are files, which this class follows. Not thread-safe.
 */
final class StrayOutput implements Closeable {
    private static final int CHUNK = 64 * 1024;

    private final Map<Message, RandomAccessFile> files = new EnumMap<>(Message.class);

    /** Empties the files, which the daemon has open for appending. */
    StrayOutput(Slot slot) {
        follow(Message.OUT, slot.out());
        follow(Message.ERR, slot.err());
    }

    /** The next piece of each file that has grown. */
    List<Frame> take() {
        List<Frame> frames = new ArrayList<>(0);
        files.forEach((kind, file) -> {
            try {
                if (file.length() < file.getFilePointer()) {
                    // Writing to /dev/stdout empties the file first.
                    file.seek(0);
                }
                long news = file.length() - file.getFilePointer();
                if (news > 0) {
                    byte[] bytes = new byte[(int) Math.min(news, CHUNK)];
                    file.readFully(bytes);
                    frames.add(new Frame(kind, bytes));
                }
            } catch (IOException truncated) {
                // Someone else has emptied the file, so the bytes are gone.
            }
        });
        return frames;
    }

    @Override
    public void close() {
        for (RandomAccessFile file : files.values()) {
            try {
                file.close();
            } catch (IOException e) {
                // It was only read.
            }
        }
    }

    private void follow(Message kind, File log) {
        try {
            RandomAccessFile file = new RandomAccessFile(log, "rw");
            files.put(kind, file);
            if (file.length() > 0) {
                file.setLength(0);
            }
        } catch (IOException e) {
            // The build's log does not pass through these files, so it can go ahead.
        }
    }
}
