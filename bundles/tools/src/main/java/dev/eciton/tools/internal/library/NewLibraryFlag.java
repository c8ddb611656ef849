package dev.eciton.tools.internal.library;

import dev.eciton.api.BuildException;
import dev.eciton.api.deploy.Deployer;
import dev.eciton.api.engine.Engine;
import dev.eciton.api.library.Candidate;
import dev.eciton.cli.Command;
import dev.eciton.cli.Extension;
import dev.eciton.cli.Flag;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code --new-library}. */
@Component(property = "service.ranking:Integer=40")
public final class NewLibraryFlag implements Extension {
    private static final Flag NEW_LIBRARY =
            new Flag("--new-library", "name", "write a Maven project with one task and its test");

    private final BundleContext context;
    private final Engine engine;
    private final Deployer deployer;

    @Activate
    public NewLibraryFlag(BundleContext context, @Reference Engine engine, @Reference Deployer deployer) {
        this.context = context;
        this.engine = engine;
        this.deployer = deployer;
    }

    @Override
    public List<Flag> flags() {
        return List.of(NEW_LIBRARY);
    }

    @Override
    public int run(Command command) {
        String given = command.value(NEW_LIBRARY.name()).orElseThrow();
        if (given.isEmpty() || !command.request().targets().isEmpty()) {
            throw new BuildException("--new-library takes one name");
        }
        Path folder = command.invocation().workingDir().resolve(given).normalize();
        Skeleton skeleton = new Skeleton(String.valueOf(folder.getFileName()));
        refuseDefined(command, skeleton.taskName());
        try {
            refuseOccupied(folder);
            for (Map.Entry<String, String> file : skeleton.files(
                            home(), context.getBundle().getVersion().toString())
                    .entrySet()) {
                Path path = folder.resolve(file.getKey());
                Files.createDirectories(path.getParent());
                Files.writeString(path, file.getValue(), StandardOpenOption.CREATE_NEW);
            }
        } catch (IOException e) {
            throw new BuildException("Cannot write the project " + folder + ": " + e, e);
        }
        PrintStream out = command.invocation().out();
        out.println("Wrote " + folder + ", with the task <" + skeleton.taskName() + ">. In that folder:");
        out.println();
        out.println("  mvn package     builds and tests the bundle");
        out.println("  eciton deploy   copies it into " + deployer.folders().get(0));
        out.println("  eciton          runs the task");
        return 0;
    }

    private Path home() {
        String home = context.getProperty("eciton.home");
        if (home == null) {
            throw new BuildException("--new-library needs a distribution of Eciton to compile against")
                    .withHint("Run it through the eciton script.");
        }
        return Path.of(home);
    }

    private void refuseDefined(Command command, String task) {
        List<Candidate> defined = engine.inspect(
                command.request(), project -> project.getDefinitions().find("", task));
        if (!defined.isEmpty()) {
            throw new BuildException("A library of that name would replace <" + task + "> of "
                            + defined.get(0).source())
                    .withHint("Choose another name.");
        }
    }

    private static void refuseOccupied(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> content = Files.list(folder)) {
                if (content.findAny().isPresent()) {
                    throw new BuildException(folder + " exists and is not empty");
                }
            }
        } else if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            throw new BuildException(folder + " exists and is not a folder");
        }
    }
}
