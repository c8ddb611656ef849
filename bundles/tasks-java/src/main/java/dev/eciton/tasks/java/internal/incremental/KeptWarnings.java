package dev.eciton.tasks.java.internal.incremental;

import dev.eciton.api.Project;
import dev.eciton.tasks.java.internal.state.Unit;
import dev.eciton.types.state.Digest;
import dev.eciton.types.state.StateFile;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the compiler said of each source when it last compiled it. A result in the output cache stands for a clean
 * build, so a hit also gives the warnings of the sources that its run did not compile. Not thread-safe.
 */
final class KeptWarnings {
    private static final int VERSION = 1;

    /** Stands for the source's name. */
    private static final String MARK = "\0";

    private static final Pattern START = Pattern.compile("(.+?\\.java):\\d+: .*");

    private final Workspace work;
    private final Optional<StateFile> file;
    private final Map<String, Said> bySource;

    /** The warnings of a source with some content, and whether the last run logged them. */
    private record Said(Digest content, String text, boolean logged) {}

    KeptWarnings(Workspace work) {
        this.work = work;
        this.file = StateFile.of(
                work.build, "javac-warnings", work.outputFolders() + " " + work.compilation.roots(), VERSION);
        this.bySource = file.flatMap(each -> each.load(KeptWarnings::read)).orElseGet(HashMap::new);
    }

    /** Takes the messages of a run that compiled some sources. */
    void note(Map<String, Unit> compiled, String messages) {
        Map<String, Said> before = Map.copyOf(bySource);
        bySource.keySet().removeAll(compiled.keySet());
        bySource.replaceAll((source, said) -> new Said(said.content(), said.text(), false));
        split(messages, compiled.keySet()).forEach((source, text) -> {
            Unit unit = compiled.get(source);
            if (unit != null) {
                bySource.put(source, new Said(unit.content(), text.toString().replace(source, MARK), true));
            }
        });
        saveUnless(before);
    }

    /** A message is its first line, the line of the source, and the indented lines after that. */
    private static Map<String, StringBuilder> split(String messages, Set<String> sources) {
        Map<String, StringBuilder> texts = new HashMap<>();
        StringBuilder text = null;
        String[] lines = messages.lines().toArray(String[]::new);
        for (int i = 0; i < lines.length; i++) {
            Matcher start = START.matcher(lines[i]);
            boolean quoted = i + 1 < lines.length && lines[i + 1].strip().equals("^");
            if (start.matches() && sources.contains(start.group(1))) {
                text = texts.computeIfAbsent(start.group(1), any -> new StringBuilder());
            } else if (!quoted && !lines[i].startsWith(" ") && !lines[i].strip().equals("^")) {
                text = null;
            }
            if (text != null) {
                text.append(lines[i]).append('\n');
            }
        }
        return texts;
    }

    /** Writes the warnings of a task's sources for another checkout. */
    void export(Collection<Unit> units, DataOutputStream out) throws IOException {
        Map<String, Said> portable = new TreeMap<>();
        for (Unit unit : units) {
            Said said = bySource.get(unit.source());
            if (said != null && said.content().equals(unit.content())) {
                portable.put(portableName(unit), said);
            }
        }
        write(portable, out);
    }

    /** Takes over what {@link #export} wrote, and logs what the cache does not repeat by itself. */
    void restore(Collection<Unit> units, DataInputStream in) throws IOException {
        Map<String, Said> before = Map.copyOf(bySource);
        Map<String, Said> portable = read(in);
        for (Unit unit : units) {
            Said said = portable.isEmpty() ? null : portable.get(portableName(unit));
            bySource.compute(unit.source(), (source, old) -> said);
            if (said != null && !said.logged()) {
                said.text()
                        .replace(MARK, unit.source())
                        .lines()
                        .forEach(line -> work.compilation.task().log(line, Project.MSG_WARN));
            }
        }
        saveUnless(before);
    }

    private static String portableName(Unit unit) {
        return new File(unit.source()).getName() + " " + unit.content();
    }

    private void saveUnless(Map<String, Said> saved) {
        try {
            if (file.isPresent() && !bySource.equals(saved)) {
                file.get().save(out -> write(bySource, out));
            }
        } catch (IOException e) {
            work.compilation.task().log("Cannot keep the warnings for the output cache: " + e, Project.MSG_VERBOSE);
        }
    }

    private static void write(Map<String, Said> all, DataOutputStream out) throws IOException {
        out.writeInt(all.size());
        for (Map.Entry<String, Said> each : all.entrySet()) {
            byte[] text = each.getValue().text().getBytes(StandardCharsets.UTF_8);
            out.writeUTF(each.getKey());
            each.getValue().content().writeTo(out);
            out.writeInt(text.length);
            out.write(text);
            out.writeBoolean(each.getValue().logged());
        }
    }

    private static Map<String, Said> read(DataInputStream in) throws IOException {
        Map<String, Said> all = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            all.put(
                    in.readUTF(),
                    new Said(
                            Digest.readFrom(in),
                            new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8),
                            in.readBoolean()));
        }
        return all;
    }
}
