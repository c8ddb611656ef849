package dev.eciton.deployer.internal.hot;

import dev.eciton.deployer.internal.store.Disk;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Carries a bundle's data area to its next revision and to the next process, as an update in place would. The
 * framework gives each installed bundle a new one, so a copy is kept by symbolic name, in a zip file that is replaced in
 * one step. A revision that fails has only worked on a copy. Not thread-safe.
 */
public final class DataAreas {
    private static final long SMALL = 16 * 1024;

    private final Path folder;

    public DataAreas(Path folder) {
        this.folder = folder;
    }

    /** Fills the area of a revision that has not run yet. */
    void restore(Revision revision) throws IOException {
        Path area = areaOf(revision);
        Path kept = fileOf(revision.bundle().getSymbolicName());
        if (area != null && Files.exists(kept)) {
            try (ZipFile zip = new ZipFile(kept.toFile())) {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    unpack(zip, entry, area);
                }
            } catch (ZipException e) {
                throw new ZipException(kept + " is damaged; delete it to start with no data (" + e.getMessage() + ")");
            }
        }
        revision.setDataState(area == null ? "" : stateOf(contentOf(area)));
    }

    private static void unpack(ZipFile zip, ZipEntry entry, Path area) throws IOException {
        Path file = area.resolve(entry.getName()).normalize();
        if (!file.startsWith(area)) {
            throw new ZipException("it names " + entry.getName());
        }
        Files.createDirectories(entry.isDirectory() ? file : Objects.requireNonNull(file.getParent()));
        if (!entry.isDirectory()) {
            try (InputStream in = zip.getInputStream(entry)) {
                Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
            }
            Files.setLastModifiedTime(file, entry.getLastModifiedTime());
        }
    }

    /** Keeps what a revision has changed since it was restored or last saved. */
    void save(Revision revision) {
        Path area = revision.dataState() == null ? null : areaOf(revision);
        if (area == null) {
            return;
        }
        List<Path> files = contentOf(area);
        String state = stateOf(files);
        if (state.equals(revision.dataState())) {
            return;
        }
        Path part = Disk.scratch(folder);
        try {
            Files.createDirectories(folder);
            pack(area, files, part);
            Disk.replace(part, fileOf(revision.bundle().getSymbolicName()));
            revision.setDataState(state);
        } catch (IOException e) {
            // The earlier copy stays, and the next save tries again.
            Disk.delete(part);
        }
    }

    private static void pack(Path area, List<Path> files, Path target) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(target)))) {
            for (Path file : files) {
                String name = area.relativize(file).toString().replace(File.separatorChar, '/');
                if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
                    out.putNextEntry(new ZipEntry(name + "/"));
                } else if (Files.isRegularFile(file)) {
                    out.putNextEntry(new ZipEntry(name).setLastModifiedTime(Files.getLastModifiedTime(file)));
                    Files.copy(file, out);
                }
            }
        }
    }

    /** Drops the data of a library that is no longer deployed. */
    void forget(String symbolicName) {
        Disk.delete(fileOf(symbolicName));
    }

    private Path fileOf(String symbolicName) {
        return folder.resolve(symbolicName.replaceAll("[^\\w.-]", "_") + ".zip");
    }

    private static @Nullable Path areaOf(Revision revision) {
        try {
            File area = revision.bundle().getDataFile("");
            return area == null ? null : area.toPath().toAbsolutePath().normalize();
        } catch (IllegalStateException uninstalled) {
            return null;
        }
    }

    private static List<Path> contentOf(Path folder) {
        List<Path> files = new ArrayList<>();
        for (Path child : Disk.list(folder)) {
            files.add(child);
            if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
                files.addAll(contentOf(child));
            }
        }
        return files;
    }

    /** Differs if a file does. A small file is read, because a counter can change twice within one tick of the clock. */
    private static String stateOf(List<Path> files) {
        StringBuilder state = new StringBuilder();
        for (Path file : files) {
            state.append(file).append('\0');
            try {
                if (Files.isRegularFile(file)) {
                    long size = Files.size(file);
                    state.append(size <= SMALL ? Disk.fingerprint(file) : size + " " + Files.getLastModifiedTime(file));
                }
            } catch (IOException e) {
                state.append("gone");
            }
        }
        return files.isEmpty() ? "" : Disk.fingerprint(state.toString());
    }
}
