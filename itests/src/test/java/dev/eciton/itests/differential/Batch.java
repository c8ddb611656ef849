package dev.eciton.itests.differential;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.eciton.itests.support.BuildTool;
import dev.eciton.itests.support.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;

/** The builds of a range of seeds. A tool runs them all in one process, each in a folder of its own. */
final class Batch {
    private static final String MARK = "@@ seed ";
    private static final String BUILD = """
            <project default="report" xmlns:if="ant:if">
              <property name="v" value="1.0"/>
              %s
              <target name="report" depends="run"><echoproperties prefix="r." destfile="%s"/></target>
            </project>
            """;
    private static final String CALL = """
            <echo message="%s%d"/><subant failonerror="false"><file file="%2$d/build.xml"/></subant>
            """;

    /**
     * One build on one tool.
     *
     * @param before the facts of the tree that it started with
     */
    record Run(
            long seed,
            String targets,
            List<String> notes,
            Map<String, String> before,
            Map<String, String> after,
            String log) {
        boolean succeeded() {
            return after.containsKey(Snapshot.RESULT);
        }
    }

    private final Grammar grammar;
    private final String rule;
    private final long first;
    private final int count;
    private final int passes;

    /** Each build runs in {@code passes} processes, one after the other. From the second on, {@code again} is set. */
    Batch(Grammar grammar, String rule, long first, int count, int passes) {
        this.passes = passes;
        this.grammar = grammar;
        this.rule = rule;
        this.first = first;
        this.count = count;
    }

    /** Runs the builds in a folder that does not exist, and removes it. Use the same for each tool: results name it. */
    List<Run> run(Path folder, Function<Path, BuildTool<?>> tool, String... arguments) throws IOException {
        List<Run> prepared = new ArrayList<>();
        StringBuilder calls = new StringBuilder();
        for (long seed = first; seed < first + count; seed++) {
            prepared.add(prepare(Files.createDirectories(folder.resolve(Long.toString(seed))), seed));
            calls.append(CALL.formatted(MARK, seed));
        }
        List<String> command = new ArrayList<>(List.of(arguments));
        command.addAll(List.of("-logfile", "log"));
        for (int pass = 0; pass < passes; pass++) {
            tool.apply(folder)
                    .file("build.xml", "<project>" + calls + "</project>")
                    .env("LC_ALL", "C.UTF-8")
                    .timeout(Duration.ofSeconds(120 + count))
                    .run(command.toArray(String[]::new))
                    .assertSuccess();
            command.add("-Dagain=true");
        }
        Map<Long, String> logs = logs(Files.readString(folder.resolve("log"), ISO_8859_1));
        List<Run> runs = new ArrayList<>();
        for (Run run : prepared) {
            Path own = folder.resolve(Long.toString(run.seed()));
            String log = logs.get(run.seed()).replace(own + "/", "");
            runs.add(new Run(run.seed(), run.targets(), run.notes(), run.before(), Snapshot.of(own), log));
        }
        Folders.delete(folder);
        return runs;
    }

    private Run prepare(Path folder, long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        String targets = grammar.expand(rule, random).replaceAll(" +", " ");
        AwkwardTree tree = new AwkwardTree(folder, random, targets);
        Files.writeString(folder.resolve("build.xml"), BUILD.formatted(targets, Snapshot.RESULT));
        return new Run(seed, targets, tree.notes(), Snapshot.of(folder), Map.of(), "");
    }

    private static Map<Long, String> logs(String log) {
        Map<Long, String> logs = new HashMap<>();
        List<String> parts = List.of(log.split(" *\\[echo] " + MARK, -1));
        for (String part : parts.subList(1, parts.size())) {
            int end = part.indexOf('\n');
            logs.put(Long.valueOf(part.substring(0, end).strip()), part.substring(end + 1));
        }
        return logs;
    }
}
