package dev.eciton.tools.internal.library;

import dev.eciton.api.deploy.DeployedLibrary;
import dev.eciton.api.deploy.Deployer;
import dev.eciton.cli.Command;
import dev.eciton.cli.Extension;
import dev.eciton.cli.Flag;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code --deploy} and {@code --undeploy}. */
@Component(property = "service.ranking:Integer=45")
public final class DeployFlags implements Extension {
    private static final Flag DEPLOY = new Flag(
            "--deploy", "library", "deploy a jar, a folder or group:artifact:version; then run the targets named");
    private static final Flag UNDEPLOY = new Flag("--undeploy", "name", "remove a library from the deploy folder");

    private final Deployer deployer;

    @Activate
    public DeployFlags(@Reference Deployer deployer) {
        this.deployer = deployer;
    }

    @Override
    public List<Flag> flags() {
        return List.of(DEPLOY, UNDEPLOY);
    }

    @Override
    public int run(Command command) {
        PrintStream out = command.invocation().out();
        for (String name : values(command, UNDEPLOY)) {
            deployer.undeploy(name);
            out.println("Undeployed " + name);
        }
        for (DeployedLibrary library : deployer.deploy(values(command, DEPLOY), command.request(), out::println)) {
            out.println("Deployed " + library.name() + " " + library.version() + " as " + library.file());
        }
        return command.request().targets().isEmpty() ? 0 : command.proceed(command.request());
    }

    /** Each use of a flag counts, where a command has only the last. */
    private static List<String> values(Command command, Flag flag) {
        List<String> values = new ArrayList<>();
        List<String> words = command.invocation().arguments();
        for (int i = 0; i < words.size() && command.value(flag.name()).isPresent(); i++) {
            if (words.get(i).startsWith(flag.name() + "=")) {
                values.add(words.get(i).substring(flag.name().length() + 1));
            } else if (words.get(i).equals(flag.name()) && i + 1 < words.size()) {
                values.add(words.get(i + 1));
            }
        }
        return values;
    }
}
