package dev.eciton.shell.internal.commands;

import dev.eciton.api.BuildException;
import dev.eciton.api.deploy.Deployer;
import dev.eciton.api.engine.Engine;
import dev.eciton.cli.CommandLine;
import java.lang.reflect.Method;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Descriptor;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** The commands as Gogo sees them, with their help. */
@Component(
        service = Commands.class,
        property = {
            "osgi.command.scope=eciton", "osgi.command.function=run", "osgi.command.function=targets",
            "osgi.command.function=tasks", "osgi.command.function=describe", "osgi.command.function=which",
            "osgi.command.function=libraries", "osgi.command.function=deploy", "osgi.command.function=undeploy",
            "osgi.command.function=builds", "osgi.command.function=cancel"
        })
public final class Commands {
    private final Relay relay = new Relay();
    private final Builds builds;
    private final Catalog catalog;
    private final Libraries libraries;

    @Activate
    public Commands(@Reference Engine engine, @Reference Deployer deployer, @Reference CommandLine commandLine) {
        builds = new Builds(engine, commandLine, relay);
        catalog = new Catalog(engine);
        libraries = new Libraries(deployer, catalog);
    }

    @Deactivate
    void stop() {
        relay.close();
    }

    @Descriptor("run a build; Ctrl-C cancels it, and a final & puts it in the background")
    public void run(CommandSession session, @Descriptor("[FLAG]... [TARGET]...") String... arguments) {
        call(session, "run", arguments, 0, Integer.MAX_VALUE, builds::run);
    }

    @Descriptor("list a build file's targets, as -projecthelp does")
    public void targets(CommandSession session, @Descriptor("[-f FILE] [FLAG]...") String... arguments) {
        call(session, "targets", arguments, 0, Integer.MAX_VALUE, builds::targets);
    }

    @Descriptor("list the tasks and types, or those with a text in their name or bundle")
    public void tasks(CommandSession session, @Descriptor("[TEXT]") String... arguments) {
        call(session, "tasks", arguments, 0, 1, catalog::tasks);
    }

    @Descriptor("show an element's attributes, their types and its nested elements")
    public void describe(CommandSession session, @Descriptor("NAME[/NESTED]...") String... arguments) {
        call(session, "describe", arguments, 1, 1, catalog::describe);
    }

    @Descriptor("show the bundle that wins a name, and those it hides")
    public void which(CommandSession session, @Descriptor("NAME") String... arguments) {
        call(session, "which", arguments, 1, 1, catalog::which);
    }

    @Descriptor("list the libraries, and why one is inactive")
    public void libraries(CommandSession session, @Descriptor("") String... arguments) {
        call(session, "libraries", arguments, 0, 0, libraries::list);
    }

    @Descriptor("put a jar, a folder of jars or a Maven artifact into the user's deploy folder")
    public void deploy(CommandSession session, @Descriptor("FILE|GROUP:ARTIFACT:VERSION...") String... arguments) {
        call(session, "deploy", arguments, 1, Integer.MAX_VALUE, libraries::deploy);
    }

    @Descriptor("remove a library from the user's deploy folder, by its file, bundle name or GROUP:ARTIFACT")
    public void undeploy(CommandSession session, @Descriptor("NAME...") String... arguments) {
        call(session, "undeploy", arguments, 1, Integer.MAX_VALUE, libraries::undeploy);
    }

    @Descriptor("list the builds and watches that are running")
    public void builds(CommandSession session, @Descriptor("") String... arguments) {
        call(session, "builds", arguments, 0, 0, builds::list);
    }

    @Descriptor("cancel builds and watches by their ids, or the only one that is running")
    public void cancel(CommandSession session, @Descriptor("[ID]...") String... arguments) {
        call(session, "cancel", arguments, 0, Integer.MAX_VALUE, builds::cancel);
    }

    private void call(
            CommandSession session, String name, String[] arguments, int least, int most, Consumer<Call> action) {
        try (Call call = new Call(session, List.of(arguments), relay)) {
            try {
                if (call.arguments().equals(List.of("--help"))) {
                    call.print(help(name));
                } else if (arguments.length < least || arguments.length > most) {
                    throw new BuildException(help(name).get(0));
                } else {
                    action.accept(call);
                }
            } catch (BuildException e) {
                call.fail(e.getReport());
            } catch (InvalidPathException e) {
                call.fail("Not a file name: " + e.getMessage());
            }
        }
    }

    /** A command's usage and what it does, from the annotations that Gogo's own help shows. */
    private static List<String> help(String name) {
        Method method = Arrays.stream(Commands.class.getMethods())
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow();
        String usage = method.getParameters()[1].getAnnotation(Descriptor.class).value();
        return List.of(
                ("Usage: eciton:" + name + " " + usage).strip(),
                "  " + method.getAnnotation(Descriptor.class).value());
    }
}
