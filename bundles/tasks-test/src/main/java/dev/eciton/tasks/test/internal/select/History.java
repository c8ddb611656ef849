package dev.eciton.tasks.test.internal.select;

import dev.eciton.api.Project;
import dev.eciton.types.state.Digest;
import dev.eciton.types.state.StateFile;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What is saved of a class's last runs: its time, and for each of its settings what it loaded when it passed. */
public final class History {
    /** The doubt about a class that did not pass. */
    public static final String FAILED = "it failed last time";

    /** The doubt about a class whose JVM exited or ran out of time. */
    public static final String ENDED_EARLY = "its JVM ended early last time";

    /** The doubt about a class of which only some tests ran. */
    public static final String IN_PART = "only a part of it ran last time";

    private static final int FORMAT = 1;
    private static final int MOST_SETTINGS = 6;

    private final Optional<StateFile> file;
    private final Digest settings;

    /**
     * The last run with some settings.
     *
     * @param doubt why the class must run again whatever has changed, or empty
     */
    private record Run(Digest settings, String doubt, Map<String, Digest> loaded) {}

    public History(Project project, String className, Digest settings) {
        this.file = StateFile.of(project.getBuild(), "tests", project.getBaseDir() + "\n" + className, FORMAT);
        this.settings = settings;
    }

    /** How long the class took. One that never ran may be slow. */
    public long millis() {
        return file.flatMap(state -> state.load(DataInputStream::readLong)).orElse(Long.MAX_VALUE >> 24);
    }

    /**
     * Why the class must run, or nothing if it would pass again.
     *
     * @param seen the fingerprints that are known already, by name
     */
    public Optional<String> reasonToRun(ClassPathIndex classPath, Map<String, Digest> seen) {
        List<Run> runs = load();
        Run last = runs.stream()
                .filter(run -> run.settings().equals(settings))
                .findFirst()
                .orElse(null);
        if (last == null) {
            return Optional.of(runs.isEmpty() ? "no earlier run is known" : "its settings changed");
        }
        if (!last.doubt().isEmpty()) {
            return Optional.of(last.doubt());
        }
        if (List.of(FAILED, ENDED_EARLY, IN_PART).contains(runs.get(0).doubt())) {
            // Its report may still be that run's.
            return Optional.of(runs.get(0).doubt() + ", with other settings");
        }
        List<String> changed = new ArrayList<>();
        last.loaded().forEach((name, digest) -> {
            try {
                if (!seen.containsKey(name)) {
                    seen.put(name, classPath.fingerprint(name, Long.MAX_VALUE));
                }
                if (!digest.equals(seen.get(name))) {
                    changed.add(name.isEmpty() || name.equals(".") ? "a folder of the class path" : name);
                }
            } catch (IOException | InvalidPathException unreadable) {
                changed.add(name);
            }
        });
        return changed.isEmpty()
                ? Optional.empty()
                : Optional.of(changed.get(0) + (changed.size() > 1 ? " and " + (changed.size() - 1) + " more" : "")
                        + " changed");
    }

    /**
     * Saves a run. What it loaded is looked at even if it failed, so that {@code --watch} knows.
     *
     * @param doubt why it must run again whatever changes, or empty
     * @param since a time before it loaded anything
     */
    public void ran(long millis, String doubt, Set<String> lookups, ClassPathIndex classPath, long since) {
        Map<String, Digest> loaded = new TreeMap<>();
        String reason = doubt;
        for (String name : lookups) {
            try {
                loaded.put(name, classPath.fingerprint(name, since));
            } catch (IOException | InvalidPathException e) {
                reason = reason.isEmpty()
                        ? e instanceof ClassPathIndex.UnsettledException
                                ? String.valueOf(e.getMessage())
                                : name + " could not be read"
                        : reason;
            }
        }
        if (reason.isEmpty() && !classPath.isCurrent()) {
            reason = "a jar changed while it ran";
        }
        save(millis, new Run(settings, reason, reason.isEmpty() ? loaded : Map.of()));
    }

    /** Saves that the class must run again. */
    public void doubt(String reason) {
        save(millis(), new Run(settings, reason, Map.of()));
    }

    private List<Run> load() {
        return file.flatMap(state -> state.load(History::read)).orElse(List.of());
    }

    private static List<Run> read(DataInputStream in) throws IOException {
        in.skipNBytes(Long.BYTES);
        List<Run> runs = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            Run run = new Run(Digest.readFrom(in), in.readUTF(), new LinkedHashMap<>());
            for (int names = in.readInt(); names > 0; names--) {
                run.loaded().put(in.readUTF(), Digest.readFrom(in));
            }
            runs.add(run);
        }
        return runs;
    }

    private void save(long millis, Run latest) {
        if (file.isEmpty()) {
            return;
        }
        List<Run> runs = Stream.concat(
                        Stream.of(latest),
                        load().stream().filter(run -> !run.settings().equals(settings)))
                .limit(MOST_SETTINGS)
                .toList();
        try {
            file.get().save(out -> {
                out.writeLong(millis);
                out.writeInt(runs.size());
                for (Run run : runs) {
                    run.settings().writeTo(out);
                    out.writeUTF(run.doubt());
                    out.writeInt(run.loaded().size());
                    for (Map.Entry<String, Digest> each : run.loaded().entrySet()) {
                        out.writeUTF(each.getKey());
                        each.getValue().writeTo(out);
                    }
                }
            });
        } catch (IOException unwritable) {
            // An older pass must not stand for this run.
            file.get().path().toFile().delete();
        }
    }
}
