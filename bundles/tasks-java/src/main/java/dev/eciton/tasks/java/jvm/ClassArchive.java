package dev.eciton.tasks.java.jvm;

import dev.eciton.api.Build;
import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.java.internal.JdkTools;
import dev.eciton.tasks.java.internal.Options;
import dev.eciton.tasks.process.ChildProcess;
import dev.eciton.types.state.Digest;
import dev.eciton.types.state.FileStamp;
import dev.eciton.types.state.StateFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A class-data archive of the JDK's classes and those of the jars that lead a class path. One run of the program lists
 * the classes that it loads. Another JVM then makes the archive beside the build, which waits for it before it closes.
 * Whatever goes wrong, the program runs without one. Thread-safe.
 */
public final class ClassArchive {
    /** The property that turns off whatever makes forked JVMs start sooner. */
    private static final String SWITCH = "eciton.fork.accelerate";

    private static final String FOLDER = "forks";
    private static final int FORMAT = 1;
    private static final int MOST_ARCHIVES = 12;
    private static final int MOST_STATES = 500;
    private static final long LONGEST_DUMP_MILLIS = 60_000;
    private static final Pattern SHAPES_ARCHIVE = Pattern.compile("-Xmx.*|-XX:.Use.*GC|--add-opens=.*");

    /** What a JVM loads of a program that is too small to gain. */
    private static final int FEWEST_CLASSES = 600;

    private final Task task;
    private final List<String> jars;
    private final List<String> shape;
    private final Digest content;
    private final StateFile state;
    private final Path archive;
    private final Path folder;
    private Phase phase = Phase.UNUSED;
    private ChildProcess.@Nullable Started dump;

    /** The list of classes and the unfinished archive, while it is made. */
    private List<Path> parts = List.of();

    private enum Phase {
        UNUSED,
        WANTED,
        MAKING,
        READY
    }

    /** What is saved: the jars that were seen last, and what became of them. */
    private record Saved(
            Digest content, Phase phase, @Nullable FileStamp archive) {}

    private static final class Known {
        final Map<String, ClassArchive> archives = new ConcurrentHashMap<>();
    }

    /** One JVM's use of the archive. */
    public final class Use {
        private final List<String> options;
        private final @Nullable Path list;

        private Use(List<String> options, @Nullable Path list) {
            this.options = options;
            this.list = list;
        }

        /** The options to give the JVM. */
        public List<String> options() {
            return options;
        }

        /** Says that the JVM has ended, and whether it did its work. */
        public void ended(boolean ran) {
            if (list != null) {
                make(list, ran);
            }
        }
    }

    private ClassArchive(Task task, List<String> jars, List<String> shape, Digest content, StateFile state) {
        this.task = task;
        this.jars = jars;
        this.shape = shape;
        this.content = content;
        this.state = new StateFile(Path.of(state.path() + ".state"), FORMAT);
        this.archive = Path.of(state.path() + ".jsa");
        this.folder = Objects.requireNonNull(archive.getParent());
    }

    /** Whether the user lets forked JVMs be sped up. */
    public static boolean isAllowed(Project project) {
        String value = project.getProperty(SWITCH);
        return value == null || Project.toBoolean(value);
    }

    /**
     * The archive for a program of the running JDK.
     *
     * @param jars those that lead its class path
     * @param options its JVM's, which must be {@linkplain Jvm#arePlain plain}
     * @param eager whether jars that were never seen get an archive at once, and not only when another build uses them
     */
    public static Optional<ClassArchive> of(
            Task task, String program, List<String> jars, List<String> options, boolean eager) {
        Build build = task.getProject().getBuild();
        List<String> shape =
                options.stream().filter(SHAPES_ARCHIVE.asMatchPredicate()).toList();
        String key = System.getProperty("java.home") + program + jars + shape;
        Digest.Builder stamps = Digest.builder().add(System.getProperty("java.vm.version"));
        try {
            long now = System.currentTimeMillis();
            for (Path jar : ClassPaths.expand(jars)) {
                if (jar.toFile().exists()) {
                    FileStamp stamp = FileStamp.of(jar);
                    if (!jar.toFile().isFile() || !stamp.isSettled(now)) {
                        return Optional.empty();
                    }
                    stamps.add(stamp.size())
                            .add(stamp.modified())
                            .add(stamp.changed())
                            .add(stamp.inode());
                }
            }
        } catch (IOException gone) {
            return Optional.empty();
        }
        Digest content = stamps.build();
        return StateFile.of(build, FOLDER, key, FORMAT)
                .map(state -> build.getState(Known.class, Known::new)
                        .archives
                        .computeIfAbsent(
                                key + content,
                                each -> new ClassArchive(task, jars, shape, content, state).open(eager)));
    }

    private ClassArchive open(boolean eager) {
        Optional<Saved> saved = state.load(in -> new Saved(
                Digest.readFrom(in), Phase.values()[in.readByte()], in.readBoolean() ? FileStamp.readFrom(in) : null));
        if (saved.isEmpty() || !saved.get().content().equals(content)) {
            boolean writable = save(Phase.WANTED);
            phase = writable && eager && saved.isEmpty() ? Phase.WANTED : Phase.UNUSED;
        } else if (saved.get().phase() == Phase.READY) {
            phase = stampOfArchive()
                            .filter(stamp -> stamp.equals(saved.get().archive()))
                            .isPresent()
                    ? Phase.READY
                    : Phase.WANTED;
        } else {
            phase = saved.get().phase();
        }
        return this;
    }

    private Optional<FileStamp> stampOfArchive() {
        try {
            return Optional.of(FileStamp.of(archive));
        } catch (IOException missing) {
            return Optional.empty();
        }
    }

    private boolean save(Phase next) {
        Optional<FileStamp> stamp = stampOfArchive();
        try {
            state.save(out -> {
                content.writeTo(out);
                out.writeByte(next.ordinal());
                out.writeBoolean(stamp.isPresent());
                if (stamp.isPresent()) {
                    stamp.get().writeTo(out);
                }
            });
            OldFiles.trim(folder, ".state", MOST_STATES);
            return true;
        } catch (IOException readOnly) {
            return false;
        }
    }

    /** Prepares the start of one JVM. */
    public synchronized Use use() {
        if (dump != null && !dump.isAlive()) {
            publish();
        }
        if (phase == Phase.READY) {
            return new Use(
                    List.of(
                            "-XX:SharedArchiveFile=" + archive,
                            "-Xshare:auto",
                            "-Xlog:cds*=off",
                            "-Xlog:class+path=off"),
                    null);
        }
        if (phase != Phase.WANTED) {
            return new Use(List.of(), null);
        }
        phase = Phase.MAKING;
        try {
            Path list = Files.createTempFile(folder, "classes", ".part");
            return new Use(List.of("-XX:DumpLoadedClassList=" + list), list);
        } catch (IOException readOnly) {
            return new Use(List.of(), null);
        }
    }

    private synchronized void make(Path list, boolean ran) {
        try {
            List<String> loaded = ran ? Files.readAllLines(list, StandardCharsets.ISO_8859_1) : List.of();
            if (loaded.size() < FEWEST_CLASSES) {
                Files.deleteIfExists(list);
                save(ran ? Phase.UNUSED : Phase.WANTED);
                return;
            }
            Files.write(list, withUsualClasses(loaded), StandardCharsets.ISO_8859_1);
            Path part = Path.of(list + ".jsa.part");
            List<String> command = new Options()
                    .add(JdkTools.executable("java"), "-Xshare:dump", "-Xlog:disable")
                    .add("-XX:SharedClassListFile=" + list, "-XX:SharedArchiveFile=" + part)
                    .addAll(shape)
                    .path("-classpath", jars)
                    .toList();
            ChildProcess process = new ChildProcess(task, command).vouched().directory(folder.toFile());
            JdkTools.allowAccents(process.environment(), command);
            dump = process.timeout(LONGEST_DUMP_MILLIS).start();
            parts = List.of(list, part);
            task.getProject().getBuild().onClose(this::publish);
        } catch (IOException e) {
            phase = Phase.UNUSED;
        }
    }

    /** The archive takes the place of the JDK's own, so it gets that one's classes too. */
    private static Set<String> withUsualClasses(List<String> loaded) throws IOException {
        Path usual = Path.of(System.getProperty("java.home"), "lib", "classlist");
        List<String> lines = new ArrayList<>(
                Files.isRegularFile(usual) ? Files.readAllLines(usual, StandardCharsets.ISO_8859_1) : List.of());
        lines.addAll(loaded);
        return lines.stream()
                .filter(line -> !line.contains(" source: "))
                .map(line -> line.contains(" id: ") ? line.substring(0, line.indexOf(" id: ")) : line)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Waits until the archive is made, unless the build is cancelled, and puts it in place. */
    private synchronized void publish() {
        if (dump == null) {
            return;
        }
        phase = Phase.UNUSED;
        OutputStream nowhere = OutputStream.nullOutputStream();
        try (ChildProcess.Started process = dump) {
            if (task.getProject().getBuild().isCancelled()) {
                return;
            }
            if (process.finish(null, nowhere, nowhere, () -> {}).exitCode() == 0) {
                Files.move(parts.get(1), archive, StandardCopyOption.ATOMIC_MOVE);
                phase = Phase.READY;
            }
            save(phase);
            OldFiles.trim(folder, ".jsa", MOST_ARCHIVES);
            OldFiles.trim(folder, ".part", MOST_ARCHIVES);
        } catch (IOException | BuildException e) {
            phase = Phase.UNUSED;
        } finally {
            dump = null;
            parts.forEach(part -> part.toFile().delete());
        }
    }
}
