package dev.eciton.daemon.internal;

import dev.eciton.api.deploy.Deployer;
import dev.eciton.cli.Invocation;
import dev.eciton.daemon.internal.jvm.Threads;
import dev.eciton.daemon.internal.leftover.Leftovers;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.spi.ToolProvider;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Runs small builds in a replacement that no client has come for yet, so that its first real one finds the engine, the
 * deployer and the bridge loaded. It stops as soon as a client waits.
 */
final class WarmUp {
    private static final List<String> TARGETS = List.of("engine", "plugin", "files");
    private static final List<String> SOURCES = List.of("build.xml", "Sample.java");
    private static final String TASK = "org/apache/tools/ant/Task";

    private final Occupancy occupancy;
    private final Builds builds;
    private final Leftovers leftovers;
    private final Deployer deployer;
    private final Path folder;

    /** Works in a folder of the slot's, which each replacement uses again. */
    WarmUp(Occupancy occupancy, Builds builds, Leftovers leftovers, Deployer deployer, Path folder) {
        this.occupancy = occupancy;
        this.builds = builds;
        this.leftovers = leftovers;
        this.deployer = deployer;
        this.folder = folder;
    }

    void run(boolean compiler) {
        try {
            layOut();
        } catch (IOException unwritable) {
            return;
        }
        for (String target : TARGETS) {
            if (occupancy.takeSpareTurn()) {
                try {
                    take(target);
                } finally {
                    occupancy.settled();
                }
            }
        }
        if (compiler && leftovers.hasRoomToSpare()) {
            Threads.start("eciton-daemon-warm-up", this::compile);
        }
    }

    private void take(String target) {
        // A deployed library may listen to builds, and must hear of none that the user did not start.
        if (!deployer.libraries().isEmpty()) {
            leftovers.acceptPresentState();
            return;
        }
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        List<String> arguments = List.of("-nouserlib", "-noclasspath", target);
        List<String> reasons = builds.run(
                        new Invocation(
                                arguments,
                                folder,
                                System.getenv(),
                                InputStream.nullInputStream(),
                                nowhere,
                                nowhere,
                                false),
                        () -> {})
                .reasons();
        if (reasons.isEmpty()) {
            reasons = builds.prove(() -> !occupancy.isClientWaiting());
        }
        if (!reasons.isEmpty()) {
            occupancy.retire("it is not clean even after warming up: " + String.join("; ", reasons), () -> {});
        }
    }

    /** It takes longer than a client should wait, so it runs beside any that comes, and only after a rest. */
    private void compile() {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(300));
        if (occupancy.served() == 0 && !occupancy.idleTime().isZero()) {
            PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
            String sample = folder.resolve("Sample.java").toString();
            ToolProvider.findFirst("javac")
                    .ifPresent(javac -> javac.run(nowhere, nowhere, "-proc:none", "-cp", folder.toString(), sample));
        }
    }

    private void layOut() throws IOException {
        Files.createDirectories(folder.resolve("classes"));
        Files.write(folder.resolve("classes/Plugin.class"), plugin());
        for (String name : SOURCES) {
            try (InputStream in = Objects.requireNonNull(WarmUp.class.getResourceAsStream(name + ".txt"))) {
                Files.write(folder.resolve(name), in.readAllBytes());
            }
        }
    }

    /** A task for Ant that does nothing. */
    private static byte[] plugin() {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, "Plugin", null, TASK, null);
        MethodVisitor constructor = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, TASK, "<init>", "()V", false);
        constructor.visitInsn(Opcodes.RETURN);
        constructor.visitMaxs(0, 0);
        return writer.toByteArray();
    }
}
