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
            if (!content.equals(Unit.UNKNOWN) && !isAsLeft(file, content)) {
                addNested(file, nested);
            }
        }
        return nested;
    }

    private boolean isAsLeft(String file, Digest content) {
        Unit unit = work.owners.get(file);
        Observations.Rewrite rewrite = work.rewritten.get(file);
        return (unit != null && content.equals(unit.outputs().get(file)))
                || (rewrite != null && rewrite.result().equals(content));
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
        List<String> roots = work.outputFolders();
        int count = 0;
        for (String file : files) {
            Path path = Path.of(file);
            work.rewritten.remove(file);
            if (!work.files.isFile(path) || work.neighbours.keep(file) || !isOwn(file)) {
                continue;
            }
            count += work.files.delete(path) ? 1 : 0;
            for (Path folder = path.getParent();
                    folder != null && isEmptyBelow(folder, roots);
                    folder = folder.getParent()) {
                work.files.delete(folder);
            }
        }
        return count;
    }

    /** A generated file that someone has edited is theirs. */
    private boolean isOwn(String file) {
        if (file.endsWith(".class")) {
            return work.view.isHidden(file) || !work.owners.containsKey(file);
        }
        return !work.owners.containsKey(file) || isAsLeft(file, work.hashes.content(file));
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
        added.removeIf(work.owners::containsKey);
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
