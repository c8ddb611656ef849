package dev.eciton.tasks.archives.internal.format;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;

/** Decides which extra fields go with an entry from one zip file to another. */
public final class ExtraFields {
    private static final int HEADER = 4;
    private static final int LONGEST = 0x7FFF;

    /** Zip64, the Unicode name and comment, and the jar marker, which describe the old record, not the content. */
    private static final Set<Integer> OF_THE_RECORD = Set.of(0x0001, 0x7075, 0x6375, 0xCAFE);

    /** The fields of NTFS, Unix and Info-ZIP that readers prefer to the entry's own time. */
    private static final Set<Integer> TIMES = Set.of(0x000A, 0x000D, 0x5455, 0x5855);

    private ExtraFields() {}

    /** The whole fields that stay true in the new archive. */
    public static byte[] carriedOver(byte[] fields, boolean keepTimes) {
        ByteArrayOutputStream kept = new ByteArrayOutputStream(fields.length);
        ByteBuffer in = ByteBuffer.wrap(fields).order(ByteOrder.LITTLE_ENDIAN);
        for (int start = 0; start + HEADER <= fields.length; ) {
            int id = Short.toUnsignedInt(in.getShort(start));
            int length = HEADER + Short.toUnsignedInt(in.getShort(start + 2));
            boolean fits = start + length <= fields.length && kept.size() + length <= LONGEST;
            if (fits && !OF_THE_RECORD.contains(id) && (keepTimes || !TIMES.contains(id))) {
                kept.write(fields, start, length);
            }
            start += length;
        }
        return kept.toByteArray();
    }
}
