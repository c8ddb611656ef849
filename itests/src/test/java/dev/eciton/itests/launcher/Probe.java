package dev.eciton.itests.launcher;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.ThreadMXBean;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.concurrent.TimeUnit;

/** A task that uses the JVM directly, as one written for a process of its own would. It runs inside Eciton. */
public class Probe {
    private static int runs;
    private String action = "";

    public void setAction(String action) {
        this.action = action;
    }

    public void execute() throws Exception {
        switch (action) {
            case "look" -> look();
            case "litter" -> litter();
            case "read" -> System.out.println("read " + new String(System.in.readAllBytes(), StandardCharsets.UTF_8));
            case "inherit" -> withOwnStreams("echo inherited $COLOUR");
            case "haunt" -> withOwnStreams("(" + until("summoned") + "; echo boo; echo boo >&2; touch haunted) &");
            case "summon" -> withOwnStreams("touch summoned; " + until("haunted"));
            case "wait" -> waitForChild();
            case "linger" -> new Thread(Probe::linger).start();
            case "exit" -> System.class.getMethod("exit", int.class).invoke(null, 0);
            case "measure" -> measure();
            case "pry" ->
                System.out.println(
                        "opened " + File.class.getDeclaredField("path").trySetAccessible());
            case "work" -> work();
            case "hoard" -> hoard();
            default -> throw new IllegalArgumentException(action);
        }
    }

    private static void withOwnStreams(String script) throws Exception {
        new ProcessBuilder("sh", "-c", script).inheritIO().start().waitFor();
    }

    /** A script that waits for a file, as long as the project is there. */
    private static String until(String file) {
        return "until [ -e " + file + " ] || [ ! -e build.xml ]; do sleep 0.1; done";
    }

    private static void look() throws Exception {
        Path made = Files.writeString(Path.of("made"), "by nio");
        Process child = new ProcessBuilder("sh", "-c", "echo $(pwd -P) ${COLOUR-none} $(umask)").start();
        System.out.println("folder " + new File("made").getAbsolutePath() + " " + made.toAbsolutePath() + " "
                + System.getProperty("user.dir"));
        System.out.println("file " + new File("made").length() + " "
                + PosixFilePermissions.toString(Files.getPosixFilePermissions(made)));
        System.out.println("variable " + System.getenv("COLOUR") + " "
                + new ProcessBuilder().environment().get("COLOUR"));
        System.out.print("child " + new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
        System.out.println("state " + ++runs + " " + System.getProperty("litter") + " " + Locale.getDefault() + " "
                + TimeZone.getDefault().getID());
        Files.delete(made);
        child.waitFor();
    }

    private static void litter() throws IOException {
        runs += 10;
        System.setProperty("litter", "left");
        Locale.setDefault(Locale.KOREA);
        TimeZone.setDefault(TimeZone.getTimeZone("Asia/Seoul"));
        Files.createFile(Path.of("temporary")).toFile().deleteOnExit();
    }

    /** Runs until the test makes the file "go". */
    private static void waitForChild() throws Exception {
        new ProcessBuilder("sh", "-c", "echo $$ > pid.new; mv pid.new pid; " + until("go"))
                .start()
                .waitFor();
    }

    private static void linger() {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
        while (System.nanoTime() < end) {
            try {
                Thread.sleep(100);
            } catch (InterruptedException ignored) {
                // This thread is meant to be stubborn.
            }
        }
    }

    private static void work() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long end = threads.getCurrentThreadCpuTime() + TimeUnit.MILLISECONDS.toNanos(2100);
        while (threads.getCurrentThreadCpuTime() < end) {
            Thread.onSpinWait();
        }
    }

    /** Fills most of the heap, where the JVM itself keeps it. */
    private static void hoard() {
        List<byte[]> pile = new ArrayList<>();
        for (long size = 0; size < Runtime.getRuntime().maxMemory() * 0.6; size += 1 << 16) {
            pile.add(new byte[1 << 16]);
        }
        java.util.logging.Logger.getGlobal().setFilter(entry -> pile.isEmpty());
    }

    private static void measure() throws InterruptedException {
        for (int round = 0; round < 4; round++) {
            System.gc();
            Thread.sleep(50);
        }
        long heap = 0;
        long metaspace = 0;
        for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
            heap += pool.getType() == MemoryType.HEAP
                    ? pool.getCollectionUsage().getUsed()
                    : 0;
            metaspace += pool.getName().equals("Metaspace") ? pool.getUsage().getUsed() : 0;
        }
        System.out.println("measured " + heap + " " + metaspace + " "
                + Thread.getAllStackTraces().size() + " " + new File("/dev/fd").list().length);
    }
}
