package dev.eciton.protocol;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A process's folder in Linux's {@code /proc}. Where there is none, all that it tells is empty. */
public final class ProcessFolder {
    /** Fields of {@code stat}, numbered as in proc(5). */
    private static final int STATE = 3;

    private static final int PROCESS_GROUP = 5;

    private static final int TERMINAL = 7;
    private static final int FOREGROUND_GROUP = 8;
    private static final int NICE = 19;
    private static final int START_TIME = 22;
    private static final int POLICY = 41;

    private static final String OPEN_FILES = "Max open files";
    private static final int SOFT_LIMIT_END = 47;
    private static final String FILTER = "system-call filter";
    private static final long REST_POLL_NANOS = 2_000_000;

    private final File proc;
    private final File folder;

    ProcessFolder(File proc, String name) {
        this.proc = proc;
        this.folder = new File(proc, name);
    }

    public static ProcessFolder self() {
        return new ProcessFolder(new File("/proc"), "self");
    }

    /** The process that has sent a request, or null if this one cannot see it. */
    public static @Nullable ProcessFolder of(Request request) {
        ProcessFolder self = self();
        String stat = request.fact(Facts.STAT);
        if (!request.fact(Facts.PID_NAMESPACE).equals(self.pidNamespace())) {
            return null;
        }
        if (stat.isEmpty()) {
            return self.exists() ? null : self;
        }
        ProcessFolder client = new ProcessFolder(self.proc, stat.substring(0, Math.max(stat.indexOf(' '), 0)));
        String start = field(stat, START_TIME);
        boolean same = !start.isEmpty() && start.equals(field(client.stat(), START_TIME));
        return same && client.pidNamespace().equals(self.pidNamespace()) ? client : null;
    }

    public boolean exists() {
        return folder.isDirectory();
    }

    /** Whether it is this very process, as when a JVM trains both sides for its class-data archive. */
    public boolean isThisProcess() {
        return folder.getName().equals(String.valueOf(ProcessHandle.current().pid()));
    }

    public File entry(String name) {
        return new File(folder, name);
    }

    public String stat() {
        return read("stat");
    }

    public String pidNamespace() {
        return SmallFiles.target(entry("ns/pid"));
    }

    /** A line of {@code status}. */
    public String status(String key) {
        return SmallFiles.value(read("status"), key);
    }

    /** The device number of its controlling terminal, or 0. */
    public long terminal() {
        String number = field(stat(), TERMINAL);
        return number.isEmpty() ? 0 : Long.parseLong(number);
    }

    /** Whether job control would let it read its terminal now. */
    public boolean isInForeground() {
        String stat = stat();
        String foreground = field(stat, FOREGROUND_GROUP);
        return !foreground.isEmpty() && (foreground.equals("-1") || foreground.equals(field(stat, PROCESS_GROUP)));
    }

    /**
     * Waits until none of this process's other threads runs or waits for a processor, so that what they were about to do
     * is done, however loaded the machine is.
     *
     * @param deadline by {@link System#nanoTime}
     * @param needless ends the wait early
     */
    public static void awaitRest(long deadline, BooleanSupplier needless) {
        // One thread can wake another that has just been looked at.
        for (int calm = 0; calm < 2 && !needless.getAsBoolean() && deadline - System.nanoTime() > 0; ) {
            LockSupport.parkNanos(REST_POLL_NANOS);
            calm = self().runningThreads() > 1 ? 0 : calm + 1;
        }
    }

    private int runningThreads() {
        int count = 0;
        for (String thread : Objects.requireNonNullElse(entry("task").list(), new String[0])) {
            String state = field(read("task/" + thread + "/stat"), STATE);
            count += state.equals("R") || state.equals("D") ? 1 : 0;
        }
        return count;
    }

    /** Whether it has a system-call filter that no other process can be shown to share. */
    public boolean hasOwnFilter() {
        return filter(read("status")).endsWith(" from " + birth());
    }

    /** What its children inherit, in a form that stays the same unless the process itself is changed. */
    public Map<String, String> heritage() {
        Map<String, String> parts = confinement();
        parts.put(FILTER, restrictions(read("status")));
        parts.put("ignored signals", status("SigIgn"));
        return parts;
    }

    /** What the kernel lets the process see and do, which its children inherit and no other process can take on. */
    Map<String, String> confinement() {
        String status = read("status");
        String stat = stat();
        Map<String, String> parts = new LinkedHashMap<>();
        String[] namespaces = entry("ns").list();
        if (namespaces != null) {
            Arrays.sort(namespaces);
            for (String name : namespaces) {
                parts.put(name + " namespace", SmallFiles.target(entry("ns/" + name)));
            }
        }
        parts.put("root folder", SmallFiles.target(entry("root")) + fileKey(entry("root")));
        parts.put("control group", read("cgroup"));
        parts.put("user and groups", values(status, "Uid", "Gid", "Groups"));
        parts.put("capabilities", values(status, "CapInh", "CapPrm", "CapEff", "CapBnd", "CapAmb"));
        parts.put(FILTER, filter(status));
        parts.put("security label", read("attr/current"));
        parts.put("processors", values(status, "Cpus_allowed_list", "Mems_allowed_list"));
        parts.put("priority", field(stat, NICE) + " " + field(stat, POLICY) + " " + read("oom_score_adj"));
        parts.put("personality", read("personality"));
        parts.put("resource limits", limits());
        return parts;
    }

    /**
     * The kernel tells how many filters a process has, but not which. They are inherited and never removed, so two
     * processes have the same if they have them from the same ancestor.
     */
    private String filter(String status) {
        String restrictions = restrictions(status);
        if (restrictions.replace('0', ' ').isBlank()) {
            return "";
        }
        ProcessFolder origin = new ProcessFolder(proc, "1");
        // What joins a container has its filter, but does not descend from its first process.
        if (!restrictions(origin.read("status")).equals(restrictions)) {
            origin = this;
            ProcessFolder parent = new ProcessFolder(proc, SmallFiles.value(status, "PPid"));
            while (restrictions(parent.read("status")).equals(restrictions)) {
                origin = parent;
                parent = new ProcessFolder(proc, origin.status("PPid"));
            }
        }
        return restrictions + " from " + origin.birth();
    }

    private static String restrictions(String status) {
        return values(status, "NoNewPrivs", "Seccomp", "Seccomp_filters");
    }

    /** Tells this process from a later one with its id. */
    private String birth() {
        return status("Tgid") + "@" + field(stat(), START_TIME);
    }

    /** Without the soft limit of open files, which a JVM raises at its start. */
    private String limits() {
        String limits = read("limits");
        int line = limits.indexOf(OPEN_FILES);
        return line < 0 || line + SOFT_LIMIT_END > limits.length()
                ? limits
                : limits.substring(0, line) + limits.substring(line + SOFT_LIMIT_END);
    }

    private String read(String name) {
        return SmallFiles.read(entry(name));
    }

    private static String values(String status, String... keys) {
        StringBuilder values = new StringBuilder();
        for (String key : keys) {
            values.append(SmallFiles.value(status, key)).append(' ');
        }
        return values.toString();
    }

    /** The second field is the program's name, which can hold anything. */
    private static String field(String stat, int number) {
        List<String> fields =
                List.of(stat.substring(stat.lastIndexOf(')') + 1).trim().split(" "));
        return number - 3 < fields.size() ? fields.get(number - 3) : "";
    }

    private static String fileKey(File file) {
        try {
            return String.valueOf(Files.readAttributes(file.toPath(), BasicFileAttributes.class)
                    .fileKey());
        } catch (IOException e) {
            return "";
        }
    }
}
