package dev.eciton.protocol;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The place of one daemon in the user's folder. There are only so many, which bounds the number of daemons. */
public final class Slot {
    private static final String LOCK = ".lock";

    private final File folder;
    private final String name;

    public Slot(File userHome, String name) {
        this.folder = folder(userHome);
        this.name = name;
    }

    /** The folder of all slots, which only its owner may enter. */
    public static File folder(File userHome) {
        return new File(userHome, "daemon");
    }

    /** The slots that have ever had a daemon. */
    public static List<Slot> used(File userHome) {
        String[] files = folder(userHome).list();
        List<Slot> slots = new ArrayList<>();
        if (files != null) {
            Arrays.sort(files);
            for (String file : files) {
                if (file.endsWith(LOCK)) {
                    slots.add(new Slot(userHome, file.substring(0, file.length() - LOCK.length())));
                }
            }
        }
        return slots;
    }

    public String name() {
        return name;
    }

    /** Holds the daemon's process id, and is locked as long as that process lives. */
    public File lock() {
        return new File(folder, name + LOCK);
    }

    /** Locked by the client that is starting a daemon here. */
    public File claim() {
        return new File(folder, name + ".claim");
    }

    /** Holds a {@link Handover} from when a daemon is replaced until its replacement is warm. */
    public File handover() {
        return new File(folder, name + ".next");
    }

    /** The socket, or a link to it if this name is too long for a socket. */
    public File socket() {
        return new File(folder, name + ".socket");
    }

    /** Where the daemon's own standard output goes. */
    public File out() {
        return new File(folder, name + ".out");
    }

    /** Where the daemon's own standard error goes. */
    public File err() {
        return new File(folder, name + ".err");
    }
}
