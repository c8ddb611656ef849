package dev.eciton.daemon.internal.leftover;

import dev.eciton.daemon.internal.jvm.Linux;
import dev.eciton.protocol.ProcessFolder;
import dev.eciton.protocol.SmallFiles;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;

/** The daemon's descriptors at one time. Known only on Linux. */
final class OpenFiles {
    private static final int ACCESS_MODE = 3;
    private static final String SOCKET = "socket:[";
    private static final String TCP_LISTENING = "0A";
    private static final String UNIX_LISTENING = "00010000";

    /** The JVM listens there once a tool such as {@code jcmd} has asked it something. */
    private static final String ATTACH_SOCKET = "/.java_pid";

    private final ProcessFolder self = ProcessFolder.self();
    private final IntPredicate reserved;
    private final List<String> ownFolders;
    private final Map<String, String> before;

    /**
     * Looks at them now.
     *
     * @param reserved the numbers that are lent to clients
     * @param ownFolders where Eciton itself locks and writes files
     */
    OpenFiles(IntPredicate reserved, List<String> ownFolders) {
        this.reserved = reserved;
        this.ownFolders = ownFolders;
        this.before = targets();
    }

    int count() {
        return before.size();
    }

    /** What has been opened since and can stand in another process's way: locks, ports, and files open for writing. */
    List<String> obstacles() {
        List<String> found = new ArrayList<>();
        targets().forEach((number, target) -> {
            if (!target.equals(before.get(number)) && ownFolders.stream().noneMatch(target::startsWith)) {
                (target.startsWith(SOCKET) ? listener(target) : file(number, target)).ifPresent(found::add);
            }
        });
        return found;
    }

    private Optional<String> file(String number, String target) {
        String info = SmallFiles.read(self.entry("fdinfo/" + number));
        if (!SmallFiles.value(info, "lock").isEmpty()) {
            return Optional.of("a lock on " + target);
        }
        String flags = SmallFiles.value(info, "flags");
        boolean writable = !flags.isEmpty() && (Integer.parseInt(flags, 8) & ACCESS_MODE) != Linux.READ_ONLY;
        boolean stores = target.startsWith("pipe:") || (target.startsWith("/") && !target.startsWith("/dev/"));
        return writable && stores ? Optional.of(target + " open for writing") : Optional.empty();
    }

    private Optional<String> listener(String target) {
        String inode = target.substring(SOCKET.length(), target.length() - 1);
        // Most new sockets are those of clients, and this is the table that is quickest to read.
        Optional<String[]> local = row("unix", inode, 6);
        if (local.isPresent()) {
            return local.filter(row -> row[3].equals(UNIX_LISTENING) && !row[row.length - 1].contains(ATTACH_SOCKET))
                    .map(row -> "a socket that listens on " + row[row.length - 1]);
        }
        for (String table : List.of("tcp", "tcp6", "udp", "udp6")) {
            Optional<String[]> found = row(table, inode, 9);
            if (found.isPresent()) {
                return found.filter(row -> table.startsWith("udp") || row[3].equals(TCP_LISTENING))
                        .map(row -> "a socket that listens on port "
                                + Integer.parseInt(row[1].substring(row[1].indexOf(':') + 1), 16));
            }
        }
        return Optional.empty();
    }

    private Optional<String[]> row(String table, String inode, int column) {
        return SmallFiles.read(self.entry("net/" + table))
                .lines()
                .filter(line -> line.contains(inode))
                .map(line -> line.strip().split(" +"))
                .filter(row -> row.length > column && row[column].equals(inode))
                .findFirst();
    }

    private Map<String, String> targets() {
        Map<String, String> targets = new HashMap<>();
        File folder = self.entry("fd");
        for (String number : Objects.requireNonNullElse(folder.list(), new String[0])) {
            if (Integer.parseInt(number) > 2 && !reserved.test(Integer.parseInt(number))) {
                targets.put(number, SmallFiles.target(new File(folder, number)));
            }
        }
        return targets;
    }
}
