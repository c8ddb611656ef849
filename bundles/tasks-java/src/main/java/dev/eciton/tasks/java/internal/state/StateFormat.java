package dev.eciton.tasks.java.internal.state;

import dev.eciton.tasks.java.internal.classfile.ApiHashes;
import dev.eciton.types.state.Digest;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The bytes of a {@link TaskState}. They hold no time, and name files by their place below some folders. */
public final class StateFormat {
    /** Changes with the format, and with the meaning of anything in it. */
    public static final int VERSION = 2;

    private final List<String> roots = new ArrayList<>();

    /** With no roots, names are absolute. With some, every file must be at or below one of them. */
    public StateFormat(List<String> roots) {
        this.roots.addAll(roots);
    }

    /** Writes all but the identity. */
    public byte[] write(TaskState state) throws IOException {
        Encoder out = new Encoder();
        out.number(VERSION);
        out.number(state.settings().size());
        for (Map.Entry<String, Digest> setting : state.settings().entrySet()) {
            out.text(setting.getKey());
            out.digest(setting.getValue());
        }
        out.number(state.precision().ordinal());
        out.number(state.processors() ? 1 : 0);
        out.digest(state.libraries());
        out.number(state.units().size());
        for (Unit unit : state.units().values()) {
            write(unit, out);
        }
        out.number(state.classes().size());
        for (Map.Entry<String, ApiHashes> type : state.classes().entrySet()) {
            out.text(type.getKey());
            out.hash(type.getValue().header());
            out.hash(type.getValue().methods());
            writeHashes(type.getValue().members(), out);
            writeHashes(type.getValue().values(), out);
        }
        out.number(state.packages().size());
        for (Map.Entry<String, List<String>> names : state.packages().entrySet()) {
            out.text(names.getKey());
            out.texts(names.getValue());
        }
        writeFiles(state.resources(), out);
        writeFiles(state.provided(), out);
        return out.toByteArray();
    }

    public TaskState read(TaskIdentity identity, byte[] bytes) throws IOException {
        Decoder in = new Decoder(bytes);
        if (in.number(Integer.MAX_VALUE) != VERSION) {
            throw new IOException("The saved state is of another version");
        }
        Map<String, Digest> settings = new LinkedHashMap<>();
        for (int left = in.count(); left > 0; left--) {
            settings.put(in.text(), in.digest());
        }
        Precision precision = Precision.values()[in.number(Precision.values().length)];
        boolean processors = in.number(2) == 1;
        Digest libraries = in.digest();
        Map<String, Unit> units = new LinkedHashMap<>();
        for (int left = in.count(); left > 0; left--) {
            Unit unit = readUnit(in);
            units.put(unit.source(), unit);
        }
        Map<String, ApiHashes> classes = new HashMap<>();
        for (int left = in.count(); left > 0; left--) {
            classes.put(in.text(), new ApiHashes(in.hash(), in.hash(), readHashes(in), readHashes(in)));
        }
        Map<String, List<String>> packages = new HashMap<>();
        for (int left = in.count(); left > 0; left--) {
            packages.put(in.text(), in.texts());
        }
        return new TaskState(
                identity,
                settings,
                precision,
                processors,
                libraries,
                units,
                classes,
                packages,
                readFiles(in),
                readFiles(in));
    }

    private void write(Unit unit, Encoder out) throws IOException {
        writeFile(unit.source(), out);
        out.digest(unit.content());
        out.hash(unit.outline());
        out.number(unit.marks().size());
        for (Unit.Mark mark : unit.marks()) {
            out.number(mark.ordinal());
        }
        writeFiles(unit.outputs(), out);
        out.number(unit.classes().size());
        for (Map.Entry<String, String> type : unit.classes().entrySet()) {
            out.text(type.getKey());
            writeFile(type.getValue(), out);
        }
        Uses uses = unit.uses();
        for (List<String> list : List.of(
                uses.names(),
                uses.packages(),
                uses.named(),
                uses.mentioned(),
                uses.searched(),
                uses.inherited(),
                uses.copied(),
                uses.constants())) {
            out.texts(list);
        }
    }

    private Unit readUnit(Decoder in) throws IOException {
        String source = readFile(in);
        Digest content = in.digest();
        long outline = in.hash();
        Set<Unit.Mark> marks = EnumSet.noneOf(Unit.Mark.class);
        for (int left = in.count(); left > 0; left--) {
            marks.add(Unit.Mark.values()[in.number(Unit.Mark.values().length)]);
        }
        Map<String, Digest> outputs = readFiles(in);
        Map<String, String> classes = new HashMap<>();
        for (int left = in.count(); left > 0; left--) {
            classes.put(in.text(), readFile(in));
        }
        Uses uses = new Uses(
                in.texts(), in.texts(), in.texts(), in.texts(), in.texts(), in.texts(), in.texts(), in.texts());
        return new Unit(source, content, outline, marks, outputs, classes, uses);
    }

    private static void writeHashes(Map<String, Long> hashes, Encoder out) throws IOException {
        out.number(hashes.size());
        for (Map.Entry<String, Long> hash : hashes.entrySet()) {
            out.text(hash.getKey());
            out.hash(hash.getValue());
        }
    }

    private static Map<String, Long> readHashes(Decoder in) throws IOException {
        int count = in.count();
        Map<String, Long> hashes = count == 0 ? Map.of() : new HashMap<>(2 * count);
        for (int i = 0; i < count; i++) {
            hashes.put(in.text(), in.hash());
        }
        return hashes;
    }

    private void writeFiles(Map<String, Digest> files, Encoder out) throws IOException {
        out.number(files.size());
        for (Map.Entry<String, Digest> file : files.entrySet()) {
            writeFile(file.getKey(), out);
            out.digest(file.getValue());
        }
    }

    private Map<String, Digest> readFiles(Decoder in) throws IOException {
        Map<String, Digest> files = new HashMap<>();
        for (int left = in.count(); left > 0; left--) {
            files.put(readFile(in), in.digest());
        }
        return files;
    }

    private void writeFile(String file, Encoder out) throws IOException {
        for (int i = 0; i < roots.size(); i++) {
            String root = roots.get(i);
            if (file.startsWith(root)
                    && (file.length() == root.length() || file.charAt(root.length()) == File.separatorChar)) {
                out.number(i);
                out.text(file.substring(root.length()));
                return;
            }
        }
        if (!roots.isEmpty() && !file.equals(Unit.SHARED)) {
            throw new IOException(file + " lies outside the task's folders");
        }
        out.number(roots.size());
        out.text(file);
    }

    private String readFile(Decoder in) throws IOException {
        int root = in.number(roots.size() + 1);
        String rest = in.text();
        if (roots.isEmpty()) {
            return rest;
        }
        // Such a state may come from a shared cache, and its outputs get deleted some day.
        boolean below = rest.isEmpty()
                || (root < roots.size()
                        && rest.charAt(0) == File.separatorChar
                        && !List.of(rest.split("[/\\\\]")).contains(".."));
        if (!below) {
            throw new IOException(rest + " lies outside the task's folders");
        }
        return root == roots.size() ? rest : roots.get(root).concat(rest);
    }
}
