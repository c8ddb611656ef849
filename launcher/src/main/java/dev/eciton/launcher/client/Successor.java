package dev.eciton.launcher.client;

import dev.eciton.launcher.host.Folders;
import dev.eciton.launcher.host.Host;
import dev.eciton.protocol.Handover;
import dev.eciton.protocol.Slot;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Starts the replacement that a daemon has asked for as it retired. Nothing waits for it. */
public final class Successor {
    /** From this many daemons in a row that took one build each, a second replacement warms up beside the first. */
    private static final int STREAK_FOR_TWO = 2;

    private final Host host;
    private final Slot slot;
    private final List<String> identity;
    private final Map<String, String> environment = Map.copyOf(System.getenv());
    private final File folder = new File(System.getProperty("user.dir"));

    /** Notes the daemon's own environment and folder, before it takes on a client's. */
    public Successor(Host host, Slot slot, List<String> identity) {
        this.host = host;
        this.slot = slot;
        this.identity = identity;
    }

    /** Does nothing unless this process has left a handover in its slot. */
    public void startIfAskedFor() {
        Handover handover = Handover.read(slot);
        if (handover == null || handover.pid() != ProcessHandle.current().pid()) {
            return;
        }
        try (Starter starter = new Starter(host)) {
            start(starter, slot, handover);
            if (handover.streak() >= STREAK_FOR_TWO && Daemons.occupied(host).size() == 1) {
                Slot second = starter.claim(null);
                // Clients know a slot by this file.
                second.lock().createNewFile();
                start(starter, second, handover);
            }
        } catch (IOException e) {
            System.err.println("No further daemon is started: " + e.getMessage());
        }
    }

    private void start(Starter starter, Slot place, Handover handover) throws IOException {
        try {
            handover.write(place);
            ProcessBuilder process = starter.process(place, identity, handover.optimize(), environment);
            handover.to(process.directory(folder.isDirectory() ? folder : null)
                            .start()
                            .pid())
                    .write(place);
        } catch (IOException e) {
            Folders.delete(place.handover());
            throw e;
        }
    }
}
