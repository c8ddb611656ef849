package dev.eciton.deployer.internal.hot;

import dev.eciton.deployer.internal.store.Disk;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Carries a bundle's data area to its next revision and to the next process, as an update in place would. The
 * framework gives each installed bundle a new one, so a copy is kept by symbolic name, in a zip file that is replaced in
 * one step. A revision that fails has only worked on a copy. Thread-safe.
 */
public final class DataAreas {

    private final Path folder;

    public DataAreas(Path folder) {
        this.folder = folder;
    }

    /** Fills the area of a revision that has not run yet. */
    synchronized void restore(Revision revision) throws IOException {
        Path area = areaOf(revision);
        Path kept = fileOf(revision.bundle().getSymbolicName());
        if (area == null) {
            return;
        }
        if (Files.exists(kept)) {
            try (ZipFile zip = new ZipFile(kept.toFile())) {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    unpack(zip, entry, area);
                }
            } catch (ZipException e) {
                throw new ZipException(kept + " is damaged; delete it to start with no data (" + e.getMessage() + ")");
            }
        }
        revision.setDataState(DataArea.of(area));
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

    /** Keeps what a revision has changed since it was restored or last saved, beside what other processes have kept. */
    synchronized void save(Revision revision) {
        DataArea before = revision.dataState();
        if (before == null || revision.isUninstalled()) {
            return;
        }
        DataArea now = DataArea.of(before.root());
        Path kept = fileOf(revision.bundle().getSymbolicName());
        boolean exists = Files.exists(kept);
        if (exists ? now.equals(before) : now.entries().isEmpty()) {
            return;
        }
        Path part = Disk.scratch(folder);
        try {
            Files.createDirectories(folder);
            try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(part)))) {
                Set<String> changed = new HashSet<>(now.writtenSince(before));
                changed.addAll(now.deletedSince(before));
                boolean merged = exists && copyAllBut(changed, kept, out);
                pack(
                        now.root(),
                        merged ? now.writtenSince(before) : now.entries().keySet(),
                        out);
            }
            Disk.replace(part, kept);
            revision.setDataState(now);
        } catch (IOException e) {
            // The earlier copy stays, and the next save tries again.
            Disk.delete(part);
        }
    }

    /** Says false if the copy that was kept is no zip file. */
    private static boolean copyAllBut(Set<String> names, Path kept, ZipOutputStream out) throws IOException {
        ZipFile zip;
        try {
            zip = new ZipFile(kept.toFile());
        } catch (ZipException damaged) {
            return false;
        }
        try (zip) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!names.contains(entry.getName())) {
                    out.putNextEntry(new ZipEntry(entry.getName()).setLastModifiedTime(entry.getLastModifiedTime()));
                    try (InputStream in = zip.getInputStream(entry)) {
                        in.transferTo(out);
                    }
                }
            }
        }
        return true;
    }

    private static void pack(Path area, Collection<String> names, ZipOutputStream out) throws IOException {
        for (String name : names) {
            Path file = area.resolve(name);
            out.putNextEntry(new ZipEntry(name).setLastModifiedTime(Files.getLastModifiedTime(file)));
            if (!name.endsWith("/")) {
                Files.copy(file, out);
            }
        }
    }

    /** Gives the revisions that have taken a stopped one's place what that changed after they got their copies. */
    synchronized void bequeath(Revision leaving, List<Revision> heirs) {
        DataArea before = leaving.dataState();
        if (before == null || leaving.isUninstalled()) {
            return;
        }
        DataArea now = DataArea.of(before.root());
        if (now.equals(before)) {
            return;
        }
        boolean passedOn = false;
        for (Revision heir : heirs) {
            Path area = areaOf(heir);
            try {
                if (area != null) {
                    now.repeatChanges(before, area);
                    save(heir);
                    passedOn = true;
                }
            } catch (IOException e) {
                // The changes then go to the copy that is kept, where the next revision finds them.
            }
        }
        if (!passedOn) {
            save(leaving);
        }
    }

    /** Drops the data of a library that is no longer deployed. */
    synchronized void forget(String symbolicName) {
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
}
