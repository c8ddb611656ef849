package dev.eciton.shell.internal.commands;

import dev.eciton.api.BuildException;
import dev.eciton.api.deploy.Deployer;
import org.apache.felix.service.command.CommandProcessor;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Has the deployed libraries started as soon as there is a Gogo shell, because they may have commands for it. */
@Component(
        service = {},
        immediate = true,
        reference = @Reference(name = "gogo", service = CommandProcessor.class))
public final class DeployedCommands {
    @Activate
    public DeployedCommands(@Reference Deployer deployer) {
        // Not on this thread, for which the container may be waiting.
        Thread thread = new Thread(() -> start(deployer), "eciton-shell-libraries");
        thread.setDaemon(true);
        thread.start();
    }

    @SuppressWarnings("ReturnValueIgnored") // asking for the libraries is what starts them
    private static void start(Deployer deployer) {
        try {
            deployer.libraries();
        } catch (BuildException | IllegalStateException stopping) {
            // Whichever command next needs the deployer reports that it is gone.
        }
    }
}
