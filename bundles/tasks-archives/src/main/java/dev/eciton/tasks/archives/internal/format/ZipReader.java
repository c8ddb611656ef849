package dev.eciton.tasks.archives.internal.format;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;

/** Reads the directory of a zip file, and gives its entries' data as it is stored, or inflated. Not thread-safe. */
@SuppressWarnings("ByteBufferBackingArray") // each buffer wraps a whole array
public final class ZipReader implements Closeable {
    private static final long MAX_32 = 0xFFFFFFFFL;
    private static final int END = 22;
    private static final int END_64 = 56;
    private static final int LOCATOR = 20;
    private static final int CENTRAL = 46;
    private static final int LOCAL = 30;
    private static final int UNIX = 3;
    private static final int WINDOW = 64 * 1024;

    private final RandomAccessFile file;
    private final Charset charset;
    private final List<Entry> entries = new ArrayList<>();
    private byte[] comment = new byte[0];
    private ByteBuffer directory = ByteBuffer.allocate(0);
    /** The length of what stands before the archive, such as a script that starts it. */
    private long shift;

    private byte[] window = new byte[0];
    private long windowStart;
    private int windowLength;

    /** @param charset that of the names that are not marked as UTF-8 */
    public ZipReader(File source, Charset charset) throws IOException {
        this.file = new RandomAccessFile(source, "r");
        this.charset = charset;
        try {
            readDirectory();
        } catch (IOException | IndexOutOfBoundsException e) {
            file.close();
            throw e instanceof IOException problem ? problem : damaged();
        }
    }

    private static ZipException damaged() {
        return new ZipException("it is damaged, or no zip file");
    }

    private void readDirectory() throws IOException {
        long length = file.length();
        ByteBuffer tail = bytesAt(Math.max(0, length - END), (int) Math.min(length, END));
        if (tail.limit() < END || tail.getInt(0) != 0x06054b50) {
            tail = bytesAt(Math.max(0, length - END - 0xFFFF), (int) Math.min(length, END + 0xFFFF));
        }
        int at = tail.limit() - END;
        while (tail.getInt(at) != 0x06054b50) {
            at--;
        }
        comment = Arrays.copyOfRange(tail.array(), at + END, tail.limit());
        long end = length - tail.limit() + at;
        long size = Integer.toUnsignedLong(tail.getInt(at + 12));
        long start = Integer.toUnsignedLong(tail.getInt(at + 16));
        if (end >= LOCATOR + END_64) {
            ByteBuffer wide = bytesAt(end - LOCATOR - END_64, LOCATOR + END_64);
            if (wide.getInt(0) == 0x06064b50 && wide.getInt(END_64) == 0x07064b50) {
                end -= LOCATOR + END_64;
                size = wide.getLong(40);
                start = wide.getLong(48);
            }
        }
        if (size < 0 || size > Math.min(end, Integer.MAX_VALUE - 8)) {
            throw damaged();
        }
        shift = end - size - start;
        directory = bytesAt(end - size, (int) size);
        for (int next = 0; next < size; next = entries.get(entries.size() - 1).end) {
            entries.add(new Entry(next));
        }
    }

    private ByteBuffer bytesAt(long position, int length) throws IOException {
        byte[] bytes = new byte[length];
        file.seek(position);
        file.readFully(bytes);
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private int shortAt(int position) {
        return Short.toUnsignedInt(directory.getShort(position));
    }

    /** The entries in the directory's order, duplicates too. */
    public List<Entry> entries() {
        return entries;
    }

    public boolean hasComment(String text) {
        return Arrays.equals(comment, text.getBytes(charset));
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    /** One record of the directory. */
    public final class Entry {
        private final int at;
        private final int extraStart;
        private final int extraEnd;
        private final int end;
        private String name;
        private long size;
        private long compressedSize;
        private long offset;

        private Entry(int at) throws ZipException {
            this.at = at;
            extraStart = at + CENTRAL + shortAt(at + 28);
            extraEnd = extraStart + shortAt(at + 30);
            end = extraEnd + shortAt(at + 32);
            if (directory.getInt(at) != 0x02014b50 || end > directory.limit()) {
                throw damaged();
            }
            name = decodedName((shortAt(at + 8) & EntryName.UTF8_FLAG) != 0 ? StandardCharsets.UTF_8 : charset);
            compressedSize = Integer.toUnsignedLong(directory.getInt(at + 20));
            size = Integer.toUnsignedLong(directory.getInt(at + 24));
            offset = Integer.toUnsignedLong(directory.getInt(at + 42));
            for (int field = extraStart; field + 4 <= extraEnd; field += 4 + shortAt(field + 2)) {
                if (shortAt(field) == 1) {
                    readWideValues(field + 4);
                } else if (shortAt(field) == EntryName.UNICODE_PATH) {
                    readUnicodeName(field + 4, shortAt(field + 2));
                }
            }
        }

        private String decodedName(Charset encoding) {
            return new String(directory.array(), at + CENTRAL, extraStart - at - CENTRAL, encoding);
        }

        private void readWideValues(int start) {
            int next = start;
            if (size == MAX_32) {
                size = directory.getLong(next);
                next += Long.BYTES;
            }
            if (compressedSize == MAX_32) {
                compressedSize = directory.getLong(next);
                next += Long.BYTES;
            }
            if (offset == MAX_32) {
                offset = directory.getLong(next);
            }
        }

        /** The field counts only for the name that it was made for. */
        private void readUnicodeName(int start, int length) {
            CRC32 crc = new CRC32();
            crc.update(directory.array(), at + CENTRAL, extraStart - at - CENTRAL);
            if (length > 5 && directory.getInt(start + 1) == (int) crc.getValue()) {
                name = new String(directory.array(), start + 5, length - 5, StandardCharsets.UTF_8);
            }
        }

        /** Bytes that the encoding does not know are U+FFFD. */
        public String name() {
            return EntryName.withSlashes(name);
        }

        /** The name's bytes, each as a character. */
        public String rawName() {
            return decodedName(StandardCharsets.ISO_8859_1);
        }

        public boolean isFolder() {
            return name().endsWith("/");
        }

        public boolean isDeflated() {
            return shortAt(at + 10) != ZipEntry.STORED;
        }

        /** As {@link DosTime} packs it. */
        public int time() {
            return directory.getInt(at + 12);
        }

        public long crc() {
            return Integer.toUnsignedLong(directory.getInt(at + 16));
        }

        public long size() {
            return size;
        }

        long compressedSize() {
            return compressedSize;
        }

        /** The Unix mode, or 0 if there is none. */
        public int mode() {
            return directory.get(at + 5) == UNIX ? shortAt(at + 40) : 0;
        }

        public byte[] extra() {
            return Arrays.copyOfRange(directory.array(), extraStart, extraEnd);
        }

        InputStream openData() throws IOException {
            if ((shortAt(at + 8) & 1) != 0 || (isDeflated() && shortAt(at + 10) != ZipEntry.DEFLATED)) {
                throw new ZipException(name + " is encrypted, or compressed by another method than deflate");
            }
            ByteBuffer header = ByteBuffer.wrap(new Slice(shift + offset, LOCAL).readNBytes(LOCAL))
                    .order(ByteOrder.LITTLE_ENDIAN);
            if (header.getInt(0) != 0x04034b50) {
                throw new ZipException(name + " is damaged");
            }
            int variable = Short.toUnsignedInt(header.getShort(26)) + Short.toUnsignedInt(header.getShort(28));
            return new Slice(shift + offset + LOCAL + variable, compressedSize);
        }

        /** Opens the content. */
        public InputStream open() throws IOException {
            InputStream data = openData();
            if (!isDeflated()) {
                return data;
            }
            return new InflaterInputStream(data, new Inflater(true), (int) Math.min(compressedSize + 1, WINDOW)) {
                @Override
                public void close() {
                    inf.end();
                }
            };
        }
    }

    /** A part of the file. Entries are mostly read in their order, so one window serves many. */
    private final class Slice extends InputStream {
        private final long end;
        private long position;

        Slice(long start, long length) {
            position = start;
            end = start + length;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            if (position >= end) {
                return length == 0 ? 0 : -1;
            }
            if (position < windowStart || position >= windowStart + windowLength) {
                moveWindow();
            }
            int count = (int) Math.min(length, Math.min(end, windowStart + windowLength) - position);
            System.arraycopy(window, (int) (position - windowStart), buffer, offset, count);
            position += count;
            return count;
        }

        private void moveWindow() throws IOException {
            window = window.length == 0 ? new byte[WINDOW] : window;
            file.seek(position);
            windowStart = position;
            windowLength = file.read(window);
            if (windowLength <= 0) {
                throw damaged();
            }
        }
    }
}
