package dev.eciton.tools.internal.watch;

import dev.eciton.api.deploy.Deployer;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.cli.Command;
import dev.eciton.cli.Extension;
import dev.eciton.cli.Flag;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code --watch}. It polls, which works alike on every file system, and for files that do not exist yet. */
@Component(property = "service.ranking:Integer=20")
public final class WatchFlag implements Extension {
    private static final int INTERRUPTED = 130;
    private static final long PAUSE_MILLIS = 200;
    /** How many times longer than a look the pause after it is, so that a large tree does not take a core. */
    private static final int REST_FACTOR = 9;

    private static final int MOST_SETTLING_LOOKS = 10;
    private static final int MOST_NAMES = 3;

    private final Deployer deployer;

    @Activate
    public WatchFlag(@Reference Deployer deployer) {
        this.deployer = deployer;
    }

    @Override
    public List<Flag> flags() {
        return List.of(new Flag("--watch", "", "build again whenever a file that the build read changes"));
    }

    @Override
    public int run(Command command) {
        PrintStream out = command.invocation().out();
        Path folder = command.invocation().workingDir();
        Checksums checksums = new Checksums();
        Set<Path> outputs = new HashSet<>();
        Authorship authorship = new Authorship(
                checksums,
                file -> out.println(nameOf(file, folder) + " changes during every build, so it counts as an output."));
        try {
            while (true) {
                BuildInputs inputs = build(command, checksums, outputs);
                if (Thread.currentThread().isInterrupted()) {
                    return INTERRUPTED;
                }
                Prompt.print(out);
                Thread.sleep(PAUSE_MILLIS);
                Map<Path, Stamp> atRest = inputs.look();
                inputs.forgetChanged(atRest, Prompt::isLastLineOf);
                SortedSet<Path> changes = authorship.editsDuring(inputs, atRest);
                if (changes.isEmpty()) {
                    changes = awaitChange(inputs, atRest);
                    authorship.editedAtRest(changes);
                }
                out.println("Changed: " + namesOf(changes, folder));
                out.println();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return INTERRUPTED;
        }
    }

    private BuildInputs build(Command command, Checksums checksums, Set<Path> outputs) {
        BuildRequest request = command.request();
        BuildInputs inputs = new BuildInputs(checksums);
        inputs.read(request.buildFile());
        request.libraries().forEach(inputs::read);
        deployer.folders().forEach(inputs::read);
        command.proceed(
                request.toBuilder().fileObserver(inputs).listener(inputs).build());
        inputs.finish(outputs);
        return inputs;
    }

    /** Waits for a change, and then a little for those that come with it. */
    private static SortedSet<Path> awaitChange(BuildInputs inputs, Map<Path, Stamp> atRest)
            throws InterruptedException {
        SortedSet<Path> changes = new TreeSet<>();
        Map<Path, Stamp> last = atRest;
        long pause = PAUSE_MILLIS;
        for (int settling = 0; settling < MOST_SETTLING_LOOKS; settling += changes.isEmpty() ? 0 : 1) {
            Thread.sleep(pause);
            long start = System.nanoTime();
            Map<Path, Stamp> now = inputs.look();
            List<Path> fresh = differences(last, now);
            if (fresh.isEmpty() && !changes.isEmpty()) {
                break;
            }
            changes.addAll(fresh);
            last = now;
            long took = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
            pause = changes.isEmpty() ? Math.max(PAUSE_MILLIS, REST_FACTOR * took) : PAUSE_MILLIS / 2;
        }
        return changes;
    }

    private static List<Path> differences(Map<Path, Stamp> before, Map<Path, Stamp> after) {
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .filter(file -> !Stamp.same(before.get(file), after.get(file)))
                .toList();
    }

    private static String namesOf(SortedSet<Path> files, Path folder) {
        return files.stream()
                        .limit(MOST_NAMES)
                        .map(file -> nameOf(file, folder))
                        .collect(Collectors.joining(", "))
                + (files.size() > MOST_NAMES ? " and " + (files.size() - MOST_NAMES) + " more" : "");
    }

    private static String nameOf(Path file, Path folder) {
        return (file.startsWith(folder) && !file.equals(folder) ? folder.relativize(file) : file).toString();
    }
}
