package dev.eciton.tasks.java.internal.state;

import dev.eciton.types.state.Digest;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * Says which files a task wrote when its state is damaged or of another version, so that they can still be removed.
 * The format therefore never changes, and each line has a checksum of its own. After the checksum come a kind, a hash
 * and a file's name; outputs follow their source.
 */
final class Receipts {
    private static final String SELECTION = "selection";
    private static final String SOURCE = "source";
    private static final String OUTPUT = "output";

    private Receipts() {}

    static byte[] of(TaskState state) {
        StringBuilder text = new StringBuilder();
        add(SELECTION, state.identity().selection(), "", text);
        for (Unit unit : state.units().values()) {
            add(SOURCE, unit.content(), unit.source(), text);
            for (Map.Entry<String, Digest> output : unit.outputs().entrySet()) {
                add(OUTPUT, output.getValue(), output.getKey(), text);
            }
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static void add(String kind, Digest hash, String file, StringBuilder text) {
        String line = kind + ' ' + hash + ' ' + file;
        text.append(checksum(line)).append(' ').append(line).append('\n');
    }

    private static String checksum(String line) {
        CRC32 crc = new CRC32();
        crc.update(line.getBytes(StandardCharsets.UTF_8));
        return Long.toHexString(crc.getValue());
    }

    /** An unfinished state that owns the outputs of the lines that are whole. */
    static TaskState read(byte[] bytes) {
        Digest selection = Unit.UNKNOWN;
        Map<String, Unit> units = new LinkedHashMap<>();
        Map<String, Digest> outputs = new HashMap<>();
        for (String line : new String(bytes, StandardCharsets.UTF_8).lines().toList()) {
            String[] words = line.split(" ", 4);
            if (words.length < 4 || !words[0].equals(checksum(line.substring(words[0].length() + 1)))) {
                continue;
            }
            Digest hash = Digest.parse(words[2]);
            switch (words[1]) {
                case SELECTION -> selection = hash;
                case SOURCE -> {
                    outputs = new HashMap<>();
                    units.put(words[3], Unit.opaque(words[3], hash, outputs));
                }
                default -> outputs.put(words[3], hash);
            }
        }
        return TaskState.unfinished(new TaskIdentity(selection, Unit.UNKNOWN, Site.UNKNOWN, Unit.UNKNOWN, ""), units);
    }
}
