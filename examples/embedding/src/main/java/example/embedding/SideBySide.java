package example.embedding;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.BuildListener;
import dev.eciton.api.Project;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.api.engine.BuildResult;
import dev.eciton.api.engine.RunningBuild;
import dev.eciton.embed.Eciton;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs one build file for several names at once. Arguments: the distribution, the build file, and the names. */
public final class SideBySide {
    private SideBySide() {}

    public static void main(String[] args) {
        if (args.length < 3) {
            throw new IllegalArgumentException("Usage: SideBySide DISTRIBUTION BUILD_FILE NAME...");
        }
        try (Eciton eciton = Eciton.from(Path.of(args[0])).start()) {
            Map<String, RunningBuild> builds = new LinkedHashMap<>();
            for (String name : List.of(args).subList(2, args.length)) {
                BuildRequest request = BuildRequest.of(Path.of(args[1]))
                        .property("name", name)
                        .listener(new Printer(name))
                        .build();
                builds.put(name, eciton.engine().start(request));
            }
            builds.forEach((name, build) -> {
                BuildResult result = build.await();
                if (!result.succeeded()) {
                    throw result.failure().orElseThrow();
                }
                System.out.println(name + ": " + result.properties().get("letters") + " letters");
            });
        }
    }

    /** Prints one build's messages. A build prints nothing by itself. */
    private record Printer(String label) implements BuildListener {
        @Override
        public void messageLogged(BuildEvent event) {
            if (event.getPriority() <= Project.MSG_INFO) {
                System.out.println("[" + label + "] " + event.getMessage());
            }
        }
    }
}
