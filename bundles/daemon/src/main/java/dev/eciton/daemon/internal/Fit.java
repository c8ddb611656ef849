package dev.eciton.daemon.internal;

import dev.eciton.protocol.Connection;
import dev.eciton.protocol.Facts;
import dev.eciton.protocol.Frame;
import dev.eciton.protocol.Identity;
import dev.eciton.protocol.Message;
import dev.eciton.protocol.ProcessFolder;
import dev.eciton.protocol.Refusal.Advice;
import dev.eciton.protocol.Request;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds a client against this daemon's {@link Identity}. */
final class Fit {
    /** Why a client is turned away, and what it does next. */
    static class Misfit extends Exception {
        private static final long serialVersionUID = 1L;

        private final Advice advice;

        Misfit(String reason, Advice advice) {
            super(reason, null, false, false);
            this.advice = advice;
        }

        String reason() {
            return Objects.toString(getMessage());
        }

        Advice advice() {
            return advice;
        }
    }

    /** The distribution or its settings have changed, so that no client will fit again. */
    static final class Outdated extends Misfit {
        private static final long serialVersionUID = 1L;

        Outdated() {
            super("it differs in " + Request.REVISION, Advice.OTHER);
        }
    }

    private final Map<String, String> identity;
    private final File userHome;
    private final boolean utf8 = Charset.defaultCharset().equals(StandardCharsets.UTF_8)
            && "UTF-8".equals(System.getProperty("sun.jnu.encoding"));

    Fit(Map<String, String> identity, File userHome) {
        this.identity = identity;
        this.userHome = userHome;
    }

    String distribution() {
        return identity.getOrDefault(Request.DISTRIBUTION, "");
    }

    /** The process of a client that fits, or null if it has not said which it is. */
    @Nullable
    ProcessFolder check(Request request, Connection connection) throws Misfit, IOException {
        if (Identity.needsOwnProcess(request.arguments(), request.fact(Facts.OPTIONS), request.environment())) {
            throw new Misfit("the command line needs a process of its own", Advice.NONE);
        }
        ProcessFolder client = null;
        Map<String, String> wanted = request.identity();
        if (!request.facts().isEmpty()) {
            client = ProcessFolder.of(request);
            if (client == null) {
                throw new Misfit("it differs in pid namespace, or may not look at the client", Advice.OTHER);
            }
            wanted = Identity.of(request, userHome, client);
        }
        String difference = Identity.difference(wanted, identity);
        // The launcher comes after a native client, and can tell the user.
        if (Request.REVISION.equals(difference)
                && (client == null || request.facts().containsKey(Facts.JDK))) {
            throw new Outdated();
        }
        if (difference != null) {
            throw new Misfit("it differs in " + difference, Advice.OTHER);
        }
        if (client != null && !request.facts().containsKey(Facts.JDK) && !isDecoded(request)) {
            throw new Misfit("only a JVM can decode the client's arguments or variables", Advice.OTHER);
        }
        if (client != null && client.exists()) {
            checkClientsView(connection);
        }
        return client;
    }

    /**
     * No file shows a Landlock rule set, but a process that has one cannot look at a process that lacks it. And from
     * inside a chroot, a root that lies outside looks like one's own. So each side has to look at the other.
     */
    private static void checkClientsView(Connection connection) throws Misfit, IOException {
        connection.write(
                Frame.of(Message.LOOK, "/proc/" + ProcessHandle.current().pid() + "/root"));
        String root = connection.read().string(0);
        if (!root.equals("/")) {
            throw new Misfit(
                    root.isEmpty() ? "it is outside the client's sandbox" : "it differs in root folder", Advice.OTHER);
        }
    }

    /** The native client sends the system's bytes, which were read as UTF-8. */
    private boolean isDecoded(Request request) {
        return Stream.of(
                        request.arguments().stream(),
                        Request.flatten(request.environment()).stream(),
                        Stream.of(request.workingDir()))
                .flatMap(strings -> strings)
                .allMatch(
                        text -> utf8 ? text.indexOf('\uFFFD') < 0 : text.chars().allMatch(c -> c < 0x80));
    }
}
