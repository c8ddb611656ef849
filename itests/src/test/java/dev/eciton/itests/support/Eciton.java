package dev.eciton.itests.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs {@code bin/eciton} of the built distribution, with no daemon unless a test asks for one. */
public final class Eciton extends BuildTool<Eciton> {
    /** Shared by the tests of one JVM, so that only the first pays for filling the caches. */
    private static final Path SHARED_USER_HOME = sharedUserHome();

    private boolean daemon;
    private Path script = Locations.distribution().resolve("bin/eciton");

    private Eciton(Path folder) {
        super(folder);
    }

    /** Its output cache is off, so that no test's log depends on which tests ran before. */
    private static Path sharedUserHome() {
        Path home = Folders.temporary("eciton-home");
        try {
            Path config = Files.createDirectory(home.resolve("config"));
            Files.writeString(config.resolve("framework.properties"), "eciton.cache=false\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return home;
    }

    public static Eciton in(Path folder) {
        return new Eciton(folder).userHome(SHARED_USER_HOME);
    }

    /** Sets the user folder. A test that deploys bundles or starts daemons needs one of its own. */
    public Eciton userHome(Path folder) {
        return env("ECITON_USER_HOME", folder.toString());
    }

    /** Runs another start script, such as that of an {@link Installation}. */
    public Eciton script(Path other) {
        script = other;
        return this;
    }

    /** Leaves out {@code --no-daemon}. The test must end with {@code run("--stop")}. */
    public Eciton daemon() {
        daemon = true;
        return this;
    }

    @Override
    List<String> command() {
        return daemon ? List.of(script.toString()) : List.of(script.toString(), "--no-daemon");
    }

    /** Under {@code -Dcoverage}, this JVM's agent goes to the build too. With an agent, no daemon would be used. */
    @Override
    public ProcessBuilder processBuilder(String... arguments) {
        ProcessBuilder builder = super.processBuilder(arguments);
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> !daemon && option.startsWith("-javaagent:") && option.contains("jacoco"))
                .forEach(agent -> builder.environment().merge("ECITON_OPTS", "'" + agent + "'", (a, b) -> a + " " + b));
        return builder;
    }

    @Override
    Eciton self() {
        return this;
    }
}
