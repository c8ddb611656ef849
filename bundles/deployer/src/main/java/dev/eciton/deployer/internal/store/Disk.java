package dev.eciton.deployer.internal.store;

import java.io.ByteArrayInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** File operations that the deployer's parts share. */
public final class Disk {
    private static final int BUFFER = 64 * 1024;

    private Disk() {}

    /** A short name for a file's content. It tells builds of a jar apart; it is no defence against forgery. */
    public static String fingerprint(Path file) throws IOException {
        return transfer(file, OutputStream.nullOutputStream());
    }

    public static String fingerprint(String text) {
        try {
            return transfer(
                    new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
                    OutputStream.nullOutputStream(),
                    512);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Copies a file, and gives the fingerprint of what was copied. */
    public static String copy(Path from, Path to) throws IOException {
        try (OutputStream out = new FileOutputStream(to.toFile())) {
            return transfer(from, out);
        }
    }

    private static String transfer(Path from, OutputStream out) throws IOException {
        try (InputStream in = Files.newInputStream(from)) {
            return transfer(in, out, Math.max(512, Math.min(in.available(), BUFFER)));
        }
    }

    private static String transfer(InputStream in, OutputStream out, int bufferSize) throws IOException {
        CRC32 first = new CRC32();
        CRC32C second = new CRC32C();
        byte[] buffer = new byte[bufferSize];
        long size = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            first.update(buffer, 0, count);
            second.update(buffer, 0, count);
            out.write(buffer, 0, count);
            size += count;
        }
        return Long.toHexString(first.getValue() << 32 | second.getValue()) + "-" + Long.toHexString(size);
    }

    /** Gives a file a second name, which outlives the first. */
    public static void link(Path existing, Path link) throws IOException {
        try {
            Files.createLink(link, existing);
        } catch (IOException | UnsupportedOperationException e) {
            Files.copy(existing, link);
        }
    }

    /** Puts a file in another's place in one step. */
    public static void replace(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    }

    /** A hidden name in a folder that no other thread or process is likely to pick. */
    public static Path scratch(Path folder) {
        return folder.resolve("."
                + Long.toHexString(
                        java.util.concurrent.ThreadLocalRandom.current().nextLong()) + ".part");
    }

    /** What is in a folder, by name; nothing if it cannot be read. */
    public static List<Path> list(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        List<Path> children = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            for (Path child : stream) {
                children.add(child);
            }
        } catch (IOException | DirectoryIteratorException e) {
            return List.of();
        }
        Collections.sort(children);
        return children;
    }

    /** Removes a file or a tree, following no link, and says whether all of it went. */
    public static boolean delete(Path path) {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            for (Path child : list(path)) {
                delete(child);
            }
        }
        try {
            Files.deleteIfExists(path);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    public static String name(Path path) {
        return String.valueOf(path.getFileName());
    }

    /** An exception's message, in words that a user can read without its class. */
    public static String describe(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file: " + e.getMessage();
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied: " + e.getMessage();
        }
        return e.getMessage() == null ? e.toString() : e.getMessage();
    }
}
