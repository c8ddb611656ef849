package dev.eciton.tasks.archives.internal.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.zip.ZipException;

/** Lays out the records of a zip file, after PKWARE's APPNOTE. Entries come one after the other, already compressed. */
@SuppressWarnings("ByteBufferBackingArray") // each buffer comes from allocate() and is filled exactly
final class ZipRecords {
    private static final long MAX_32 = 0xFFFFFFFFL;
    private static final int MAX_16 = 0xFFFF;
    private static final int UNIX = 3 << 8;
    private static final int ZIP64_VERSION = 45;
    private static final int BUFFER = 64 * 1024;

    private final FileChannel channel;
    private final ZipOptions options;
    private final boolean always64;
    private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER);
    private final ByteArrayOutputStream directory = new ByteArrayOutputStream();
    private long position;
    private long count;

    ZipRecords(FileChannel channel, ZipOptions options) {
        this.channel = channel;
        this.options = options;
        this.always64 = options.zip64() == ZipOptions.Zip64.ALWAYS;
    }

    /** An entry on its way into the file. Its checksum and size are filled in as its content is read. */
    static final class Entry {
        final ZipItem item;
        long crc;
        long size;
        private final EntryName name;
        private final int dosTime;
        private final boolean wide;
        private long offset;
        private long compressedSize;

        /** An entry that {@code mayBeHuge} gets room for 64-bit sizes, since its header is written before its data. */
        Entry(ZipItem item, ZipOptions options, boolean mayBeHuge) throws ZipException {
            this.item = item;
            this.name = new EntryName(EntryName.withSlashes(item.name()), item.extra(), options);
            this.dosTime = DosTime.of(item.time(), options.zone());
            this.wide = options.zip64() == ZipOptions.Zip64.ALWAYS
                    || (mayBeHuge && options.zip64() == ZipOptions.Zip64.AS_NEEDED);
        }
    }

    /** Writes an entry whose data is all at hand. */
    void writeWhole(Entry entry, byte[] data) throws IOException {
        entry.compressedSize = data.length;
        begin(entry);
        write(data);
        list(entry);
    }

    /** Writes the header of an entry whose data follows in parts. */
    void begin(Entry entry) throws IOException {
        entry.offset = position;
        write(localHeader(entry));
    }

    void writePart(Entry entry, byte[] data) throws IOException {
        entry.compressedSize += data.length;
        write(data);
    }

    /** Goes back to put the checksum and the sizes in the header. */
    void end(Entry entry) throws IOException {
        if (!entry.wide && Math.max(entry.size, entry.compressedSize) >= MAX_32) {
            throw needsZip64(entry.item.name() + " is larger than 4 GB.");
        }
        flush();
        ByteBuffer header = ByteBuffer.wrap(localHeader(entry));
        while (header.hasRemaining()) {
            channel.write(header, entry.offset + header.position());
        }
        list(entry);
    }

    /** Writes the central directory. */
    void finish() throws IOException {
        long start = position;
        long length = directory.size();
        if (options.zip64() == ZipOptions.Zip64.NEVER && (count > MAX_16 || start >= MAX_32)) {
            throw needsZip64(
                    count > MAX_16 ? "it would have more than 65535 entries." : "it would be larger than 4 GB.");
        }
        write(directory.toByteArray());
        if (options.zip64() != ZipOptions.Zip64.NEVER
                && ((always64 && count > 0) || count >= MAX_16 || start >= MAX_32)) {
            write(allocate(76)
                    .putInt(0x06064b50)
                    .putLong(44)
                    .putShort((short) ZIP64_VERSION)
                    .putShort((short) ZIP64_VERSION)
                    .putLong(0)
                    .putLong(count)
                    .putLong(count)
                    .putLong(length)
                    .putLong(start)
                    .putInt(0x07064b50)
                    .putInt(0)
                    .putLong(start + length)
                    .putInt(1)
                    .array());
        }
        byte[] comment = options.comment().getBytes(options.charset());
        if (comment.length > MAX_16) {
            throw new ZipException("the comment is longer than 65535 bytes");
        }
        short entries = (short) Math.min(count, MAX_16);
        write(allocate(22 + comment.length)
                .putInt(0x06054b50)
                .putInt(0)
                .putShort(entries)
                .putShort(entries)
                .putInt((int) length)
                .putInt((int) Math.min(start, MAX_32))
                .putShort((short) comment.length)
                .put(comment)
                .array());
        flush();
    }

    private byte[] localHeader(Entry entry) {
        int extraLength = entry.name.extra.length + (entry.wide ? 20 : 0);
        ByteBuffer header = allocate(30 + entry.name.bytes.length + extraLength).putInt(0x04034b50);
        putShared(header, entry, entry.wide, extraLength).put(entry.name.bytes).put(entry.name.extra);
        if (entry.wide) {
            header.putShort((short) 1).putShort((short) 16).putLong(entry.size).putLong(entry.compressedSize);
        }
        return header.array();
    }

    private void list(Entry entry) {
        boolean wide = always64 || Math.max(entry.offset, Math.max(entry.size, entry.compressedSize)) >= MAX_32;
        boolean folder = entry.item.content() == null;
        int extraLength = entry.name.extra.length + (wide ? 28 : 0);
        int mode = entry.item.mode();
        int dosAttributes = (folder ? 0x10 : 0) | ((mode & 0200) == 0 ? 1 : 0);
        ByteBuffer header = allocate(46 + entry.name.bytes.length + extraLength)
                .putInt(0x02014b50)
                .putShort((short) (UNIX | (wide || entry.wide ? ZIP64_VERSION : 20)));
        putShared(header, entry, wide, extraLength)
                .putShort((short) 0)
                .putInt(0)
                .putInt((mode << 16) | dosAttributes)
                .putInt((int) (wide ? MAX_32 : entry.offset))
                .put(entry.name.bytes)
                .put(entry.name.extra);
        if (wide) {
            header.putShort((short) 1)
                    .putShort((short) 24)
                    .putLong(entry.size)
                    .putLong(entry.compressedSize)
                    .putLong(entry.offset);
        }
        directory.writeBytes(header.array());
        count++;
    }

    /** The fields that the local and the central header have in common. */
    private static ByteBuffer putShared(ByteBuffer header, Entry entry, boolean wide, int extraLength) {
        boolean deflated = entry.item.deflated();
        int version = deflated ? 20 : 10;
        return header.putShort((short) (wide || entry.wide ? ZIP64_VERSION : version))
                .putShort((short) entry.name.flags)
                .putShort((short) (deflated ? 8 : 0))
                .putInt(entry.dosTime)
                .putInt((int) entry.crc)
                .putInt((int) (wide ? MAX_32 : entry.compressedSize))
                .putInt((int) (wide ? MAX_32 : entry.size))
                .putShort((short) entry.name.bytes.length)
                .putShort((short) extraLength);
    }

    private ZipException needsZip64(String reason) {
        return new ZipException(
                options.zip64() == ZipOptions.Zip64.NEVER
                        ? reason + " Set zip64Mode=\"as-needed\"."
                        : reason + " It grew while it was read.");
    }

    private static ByteBuffer allocate(int length) {
        return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private void write(byte[] data) throws IOException {
        for (int done = 0; done < data.length; ) {
            int length = Math.min(buffer.remaining(), data.length - done);
            buffer.put(data, done, length);
            done += length;
            if (!buffer.hasRemaining()) {
                flush();
            }
        }
        position += data.length;
    }

    private void flush() throws IOException {
        buffer.flip();
        while (buffer.hasRemaining()) {
            channel.write(buffer);
        }
        buffer.clear();
    }
}
