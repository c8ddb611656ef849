package dev.eciton.tools.internal.describe;

import dev.eciton.api.BuildException;
import dev.eciton.api.engine.Engine;
import dev.eciton.api.library.Definitions;
import dev.eciton.cli.Command;
import dev.eciton.cli.Descriptions;
import dev.eciton.cli.Extension;
import dev.eciton.cli.Flag;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The flags that tell what is installed. None of them runs a build. */
@Component(property = "service.ranking:Integer=30")
public final class DescribeFlags implements Extension {
    private static final Flag DESCRIBE =
            new Flag("--describe", "name", "print a task's attributes, nested elements and bundle");
    private static final Flag SCHEMA = new Flag("--schema", "", "print an XML schema of the installed definitions");
    private static final Flag REFERENCE =
            new Flag("--reference", "path", "write reference pages of the native definitions into a folder");

    private final Engine engine;

    @Activate
    public DescribeFlags(@Reference Engine engine) {
        this.engine = engine;
    }

    @Override
    public List<Flag> flags() {
        return List.of(DESCRIBE, SCHEMA, REFERENCE);
    }

    @Override
    public int run(Command command) {
        List<String> given = flags().stream()
                .map(Flag::name)
                .filter(name -> command.value(name).isPresent())
                .toList();
        if (given.size() > 1) {
            throw new BuildException(String.join(" and ", given) + " cannot be used together");
        }
        String flag = given.get(0);
        String value = command.value(flag).orElseThrow();
        if (!command.request().targets().isEmpty()) {
            throw new BuildException(flag + " runs no target, but was given "
                            + String.join(" ", command.request().targets()))
                    .withHint(
                            flag.equals(SCHEMA.name())
                                    ? "To write a file: eciton --schema > FILE"
                                    : "It takes one value.");
        }
        PrintStream out = command.invocation().out();
        if (flag.equals(DESCRIBE.name())) {
            inspect(command, definitions -> Descriptions.describe(definitions, value))
                    .forEach(out::println);
        } else if (flag.equals(SCHEMA.name())) {
            OwnNames own = OwnNames.in(command.request().buildFile());
            out.writeBytes(inspect(command, definitions -> new SchemaText(new Grammar(definitions, own)).text())
                    .getBytes(StandardCharsets.UTF_8));
            out.flush();
        } else {
            writeReference(command, command.invocation().workingDir().resolve(value));
        }
        return 0;
    }

    private void writeReference(Command command, Path folder) {
        ReferencePages reference = inspect(command, definitions -> new ReferencePages(new Catalogue(definitions)));
        try {
            for (String name : reference.pages().keySet()) {
                Path file = folder.resolve(name);
                if (Files.exists(file) && !Files.readString(file).startsWith(ReferencePages.MARK)) {
                    throw new BuildException(file + " was not written by --reference, and would be lost")
                            .withHint("Name a folder of its own.");
                }
            }
            Files.createDirectories(folder);
            for (Map.Entry<String, String> page : reference.pages().entrySet()) {
                Files.writeString(folder.resolve(page.getKey()), page.getValue());
            }
        } catch (IOException e) {
            throw new BuildException("Cannot write the reference into " + folder + ": " + e, e);
        }
        reference.undocumented().forEach(gap -> command.invocation().err().println("No @Doc line: " + gap));
        command.invocation().out().println("Wrote " + reference.pages().size() + " pages into " + folder);
    }

    private <T> T inspect(Command command, Function<Definitions, T> inspection) {
        return engine.inspect(command.request(), project -> inspection.apply(project.getDefinitions()));
    }
}
