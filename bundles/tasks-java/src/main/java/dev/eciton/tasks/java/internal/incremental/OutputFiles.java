package dev.eciton.tasks.java.internal.incremental;

import dev.eciton.tasks.java.internal.classfile.ClassApi;
import dev.eciton.tasks.java.internal.classfile.ClassNames;
import dev.eciton.tasks.java.internal.state.Ledger;
import dev.eciton.tasks.java.internal.state.Observations;
import dev.eciton.tasks.java.internal.state.TaskState;
import dev.eciton.tasks.java.internal.state.Unit;
import dev.eciton.types.io.FileReplacement;
import dev.eciton.types.state.Digest;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Writes and deletes a task's outputs. A kill at any point leaves files that differ from the saved state, or that the
 * ledger's journal names, and the next run mends both.
 */
final class OutputFiles {
    private final Workspace work;

    OutputFiles(Workspace work) {
        this.work = work;
    }

    /** The files of a run that was killed. Of a compiler that wrote by itself, only the outer classes were known. */
    Set<String> leftovers() {
        Set<String> files = new LinkedHashSet<>();
        for (String file : work.ledger.unfinished(work.id)) {
            files.add(file);
            addNested(file, files);
        }
        return files;
    }

    /**
     * The nested classes that another compiler made together with its version of some class files. They go with the
     * class that holds them.
     */
    Set<String> nestedInForeign(Collection<String> classFiles) {
        Set<String> nested = new LinkedHashSet<>();
        for (String file : classFiles) {
            Digest content = file.endsWith(".class") && work.files.isFile(Path.of(file))
                    ? work.hashes.content(file)
                    : Unit.UNKNOWN;
            if (!content.equals(Unit.UNKNOWN) && !work.isAsLeft(file, content)) {
                addNested(file, nested);
            }
        }
        return nested;
    }

    private void addNested(String file, Set<String> files) {
        try {
            if (file.endsWith(".class")) {
                for (String name :
                        ClassApi.of(work.files.readAllBytes(Path.of(file))).nested()) {
                    String other = new File(new File(file).getParent(), ClassNames.simple(name) + ".class").getPath();
                    if (files.add(other)) {
                        addNested(other, files);
                    }
                }
            }
        } catch (IOException notThere) {
            // Then it holds no classes.
        }
    }

    /** The task's old files that a new state lacks. The last argument has the files that are about to be replaced. */
    Set<String> obsolete(Set<String> current, Collection<String> replaced) {
        Set<String> obsolete = new LinkedHashSet<>(work.owners.keySet());
        obsolete.addAll(leftovers());
        obsolete.removeAll(current);
        List<String> going = new ArrayList<>(obsolete);
        going.removeIf(file -> !isOwn(file));
        going.addAll(replaced);
        obsolete.addAll(nestedInForeign(going));
        obsolete.removeAll(current);
        return obsolete;
    }

    /** Deletes files unless they have become another's, and the folders that this empties. Gives their number. */
    int delete(Collection<String> files) throws IOException {
        int count = 0;
        for (String file : files) {
            if (work.files.isFile(Path.of(file)) && !work.neighbours.keep(file) && isOwn(file) && isSecured(file)) {
                count += remove(Path.of(file));
            }
            work.rewritten.remove(file);
        }
        return count;
    }

    private int remove(Path file) throws IOException {
        List<String> roots = work.outputFolders();
        int count = work.files.delete(file) ? 1 : 0;
        for (Path folder = file.getParent();
                folder != null && isEmptyBelow(folder, roots);
                folder = folder.getParent()) {
            work.files.delete(folder);
        }
        return count;
    }

    /**
     * Whether deleting a file loses nothing. What another program wrote over the class of a source that has since gone
     * is most likely stale too, but not surely, so a copy is kept.
     */
    private boolean isSecured(String file) {
        Unit unit = work.owners.get(file);
        if (unit == null || work.selected.containsKey(unit.source())) {
            return true;
        }
        Digest content = work.hashes.content(file);
        if (work.isAsLeft(file, content)) {
            return true;
        }
        Path copy = work.ledger.keepCopy(Path.of(file), content);
        if (copy != null) {
            work.compilation
                    .task()
                    .log("Moving " + file + ", which another program wrote in the place of a class that"
                            + " is now stale, to " + copy);
        }
        return copy != null;
    }

    /** Deletes what the tasks that were taken out of the build file wrote, and forgets them. Gives the number. */
    int deleteThoseOfRemovedTasks() throws IOException {
        int count = 0;
        for (Ledger.Entry task : work.removedTasks) {
            work.explain("a task was removed from the target "
                    + task.state().identity().site().target());
            Map<String, Observations.Rewrite> rewritten =
                    work.ledger.observations(task.id()).rewritten();
            for (Map.Entry<String, Unit> output : task.owners().entrySet()) {
                String file = output.getKey();
                Digest written =
                        Objects.requireNonNull(output.getValue().outputs().get(file));
                Observations.Known now = work.hashes.look(file);
                if (now != null
                        && (now.content().equals(written)
                                || new Observations.Rewrite(written, now.content()).equals(rewritten.get(file)))
                        && !work.view.isThisBuilds(now.stamp().changed())
                        && !work.owners.containsKey(file)
                        && !work.neighbours.keep(file)) {
                    count += remove(Path.of(file));
                }
            }
            work.ledger.remove(task.id());
        }
        return count;
    }

    /** A generated file that someone has edited is theirs. */
    private boolean isOwn(String file) {
        if (file.endsWith(".class")) {
            return work.view.isHidden(file) || !work.owners.containsKey(file);
        }
        return !work.owners.containsKey(file) || work.isAsLeft(file, work.hashes.content(file));
    }

    private boolean isEmptyBelow(Path folder, List<String> roots) {
        if (roots.contains(folder.toString()) || roots.stream().noneMatch(folder::startsWith)) {
            return false;
        }
        String[] names = work.files.listed(folder).toFile().list();
        return names != null && names.length == 0 && !Files.isSymbolicLink(folder);
    }

    /** Makes the files those of a new state, and saves it. The result counts the files that were deleted. */
    Installed install(TaskState state, Map<String, byte[]> contents) throws IOException {
        Set<String> obsolete = obsolete(state.owners().keySet(), contents.keySet());
        List<String> added = new ArrayList<>(contents.keySet());
        // A generated source that is replaced must not look edited after a kill.
        added.removeIf(file -> work.owners.containsKey(file) && !file.endsWith(".java"));
        if (!added.isEmpty()) {
            begin(added);
        }
        int deleted = delete(obsolete);
        Set<Path> folders = new HashSet<>();
        for (Map.Entry<String, byte[]> file : contents.entrySet()) {
            write(Path.of(file.getKey()), file.getValue(), folders);
            work.rewritten.remove(file.getKey());
        }
        return new Installed(save(state), deleted);
    }

    record Installed(Ledger.Entry entry, int deleted) {}

    /** Notes files that are about to be made. */
    void begin(Collection<String> files) {
        if (work.entry == null) {
            work.ledger.save(work.id, work.old);
        }
        List<String> all = new ArrayList<>(work.ledger.unfinished(work.id));
        all.addAll(files);
        work.ledger.begin(work.id, all);
    }

    Ledger.Entry save(TaskState state) {
        Ledger.Entry entry = work.ledger.save(work.id, state);
        work.ledger.end(work.id);
        if (work.entry == null) {
            forgetVanishedTasks();
        }
        return entry;
    }

    private void forgetVanishedTasks() {
        for (Ledger.Entry other : work.neighbours.unrelated()) {
            if (other.state().isFinished()
                    && other.owners().keySet().stream().noneMatch(file -> work.files.exists(Path.of(file)))) {
                work.ledger.remove(other.id());
            }
        }
    }

    private void write(Path file, byte[] content, Set<Path> folders) throws IOException {
        if (work.files.exists(file)) {
            FileReplacement.write(work.compilation.task().getProject(), file, content);
            return;
        }
        Path folder = file.getParent();
        if (folder != null && folders.add(folder)) {
            work.files.createDirectories(folder);
        }
        try (OutputStream out = new FileOutputStream(work.files.written(file).toFile())) {
            out.write(content);
        }
    }
}
