package dev.eciton.daemon.internal.client;

import dev.eciton.daemon.internal.jvm.Libc;
import dev.eciton.protocol.Request;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Really changes the process, and the JDK's idea of it, so that any code and any child process finds the client's. */
final class SwitchedSurroundings implements Surroundings {
    private static final String PROBE = "ECITON_DAEMON_PROBE";

    private final String ownFolder;
    private final Libc libc;
    private final ProcessCopies copies;

    /** Tries a switch and undoes it, and throws if it did not show in the JDK's API. */
    SwitchedSurroundings(File ownFolder, Libc libc, ProcessCopies copies)
            throws IOException, ReflectiveOperationException {
        this.ownFolder = ownFolder.getCanonicalPath();
        String folder = System.getProperty("user.dir");
        Map<String, String> environment = Map.copyOf(System.getenv());
        this.libc = libc;
        this.copies = copies;
        try {
            changeFolder(this.ownFolder);
            copies.setEnvironment(Map.of(PROBE, "set"));
            if (!new File("").getAbsolutePath().equals(this.ownFolder)
                    || !Path.of("").toAbsolutePath().toString().equals(this.ownFolder)
                    || !Files.isSameFile(Path.of("."), Path.of(this.ownFolder))
                    || !"set".equals(System.getenv(PROBE))) {
                throw new IOException("this JDK does not follow a change of folder or environment");
            }
        } finally {
            try {
                changeFolder(folder);
            } finally {
                copies.setEnvironment(environment);
            }
        }
    }

    @Override
    public Optional<String> enter(Request request) {
        try {
            changeFolder(request.workingDir());
            changeEnvironment(request.userEnvironment());
            if (!request.umask().isEmpty()) {
                libc.setUmask(Integer.parseInt(request.umask(), 8));
            }
            return Optional.empty();
        } catch (IOException | ReflectiveOperationException | IllegalArgumentException e) {
            return Optional.of("it cannot take on this process: " + e.getMessage());
        }
    }

    @Override
    public void leave() {
        try {
            changeFolder(ownFolder);
        } catch (IOException | ReflectiveOperationException e) {
            // The folder is gone, and with it the socket, so the daemon is about to exit.
        }
    }

    private void changeFolder(String folder) throws IOException, ReflectiveOperationException {
        libc.changeFolder(folder);
        copies.setWorkingDir(folder, libc.encode(folder));
    }

    private void changeEnvironment(Map<String, String> wanted) throws IOException, ReflectiveOperationException {
        Map<String, String> actual = new HashMap<>(System.getenv());
        if (actual.equals(wanted)) {
            return;
        }
        try {
            for (String name : List.copyOf(actual.keySet())) {
                if (!wanted.containsKey(name)) {
                    libc.unsetVariable(name);
                    actual.remove(name);
                }
            }
            for (Map.Entry<String, String> variable : wanted.entrySet()) {
                if (!variable.getValue().equals(actual.get(variable.getKey()))) {
                    libc.setVariable(variable.getKey(), variable.getValue());
                    actual.put(variable.getKey(), variable.getValue());
                }
            }
        } finally {
            copies.setEnvironment(actual);
        }
    }
}
