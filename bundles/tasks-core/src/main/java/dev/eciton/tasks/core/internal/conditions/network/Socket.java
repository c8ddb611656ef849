package dev.eciton.tasks.core.internal.conditions.network;

import dev.eciton.api.BuildException;
import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.ProjectComponent;
import dev.eciton.tasks.core.internal.Attributes;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.channels.UnresolvedAddressException;
import org.jspecify.annotations.Nullable;

@Doc("Holds if something listens on a TCP port.")
public final class Socket extends ProjectComponent implements Condition {
    private static final int LAST_PORT = 65_535;

    private @Nullable String server;
    private int port;

    @Doc("The name or address of the host.")
    public void setServer(String server) {
        this.server = server;
    }

    @Doc("The port.")
    public void setPort(int port) {
        this.port = port;
    }

    @Override
    public boolean eval() {
        String host = Attributes.required(server, "<socket> needs the attribute server");
        if (port == 0) {
            throw new BuildException("<socket> needs the attribute port");
        }
        if (port < 0 || port > LAST_PORT) {
            throw new BuildException("port=\"" + port + "\" is no port: give 1 to " + LAST_PORT);
        }
        getProject().getBuild().getRecorder().incomplete("connects to " + host + ":" + port);
        log("Checking for listener at " + host + ":" + port, Project.MSG_VERBOSE);
        // Unlike a plain socket, a channel stops connecting when the build is cancelled.
        try (SocketChannel channel = SocketChannel.open(new InetSocketAddress(host, port))) {
            return channel.isConnected();
        } catch (IOException | UnresolvedAddressException e) {
            return false;
        }
    }
}
