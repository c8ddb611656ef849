package dev.eciton.daemon.internal.client;

import dev.eciton.protocol.Request;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Those that the daemon inherited from the client that started it. Only a client that has the same is served. */
final class FixedSurroundings implements Surroundings {
    /** Variables that shells and the start script change on their own. */
    private static final Set<String> VOLATILE = Set.of("_", "OLDPWD", "PWD", "SHLVL", "ANT_ARGS", "LC_ALL");

    private final String cause;
    private @Nullable String umask;

    FixedSurroundings(String cause) {
        this.cause = cause;
    }

    @Override
    public Optional<String> enter(Request request) {
        return difference(request).map(what -> "it cannot change its " + what + " (" + cause + ")");
    }

    private Optional<String> difference(Request request) {
        if (!isWorkingDir(request.workingDir())) {
            return Optional.of("working folder");
        }
        Map<String, String> wanted = request.userEnvironment();
        Optional<String> variable = Stream.concat(wanted.keySet().stream(), System.getenv().keySet().stream())
                .filter(name -> !VOLATILE.contains(name) && !Objects.equals(wanted.get(name), System.getenv(name)))
                .findFirst();
        if (variable.isPresent()) {
            return Optional.of("variable " + variable.get());
        }
        // The first client is the one that started the daemon.
        umask = Objects.requireNonNullElse(umask, request.umask());
        return request.umask().equals(umask) ? Optional.empty() : Optional.of("umask");
    }

    @Override
    public void leave() {
        // There is no way to.
    }

    /** Compares the folders too, since one may have been deleted and made anew under its name. */
    private static boolean isWorkingDir(String folder) {
        try {
            return folder.equals(System.getProperty("user.dir")) && Files.isSameFile(Path.of("."), Path.of(folder));
        } catch (IOException e) {
            return false;
        }
    }
}
