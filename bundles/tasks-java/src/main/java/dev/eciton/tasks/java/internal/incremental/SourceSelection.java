package dev.eciton.tasks.java.internal.incremental;

import dev.eciton.tasks.java.internal.state.Observations;
import dev.eciton.tasks.java.internal.state.Unit;
import dev.eciton.types.state.Digest;
import dev.eciton.types.state.FileStamp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Fills in a workspace which sources are the task's to compile, and which of its files have become another's. */
final class SourceSelection {
    private final Workspace work;

    SourceSelection(Workspace work) {
        this.work = work;
    }

    void run() {
        List<Source> candidates = new ArrayList<>(work.compilation.sources());
        for (Source source : work.compilation.refused()) {
            if (isRefusedAsCompiled(source)) {
                candidates.add(source);
            }
        }
        Set<String> generated = generatedSources();
        for (Source source : candidates) {
            if (generated.contains(source.file())) {
                continue;
            }
            if (work.view.isCompiledByAnother(source)) {
                work.view.concede(source.classFile());
            } else {
                work.view.claim(source);
                work.selected.putIfAbsent(source.file(), source);
            }
        }
        concedeReplacedClasses();
    }

    /** Of a selector that does not say, this is assumed for as long as the source and the task's element stay. */
    private boolean isRefusedAsCompiled(Source source) {
        Unit unit = work.old.units().get(source.file());
        boolean selectedBefore = unit != null && !unit.is(Unit.Mark.IMPLICIT);
        if (!selectedBefore && work.hashes.stamp(source.classFile()) == null) {
            return false;
        }
        return work.compilation
                .selectedAfresh()
                .apply(source)
                .orElseGet(() -> selectedBefore
                        && work.old.identity().site().text()
                                == work.identity.site().text()
                        && Objects.requireNonNull(unit).content().equals(work.hashes.content(source.file())));
    }

    /** Those that the task's processors made. One in a source folder that someone has edited is theirs. */
    private Set<String> generatedSources() {
        Set<String> generated = new HashSet<>(work.ledger.unfinished(work.id));
        for (String file : work.owners.keySet()) {
            if (!file.endsWith(".java") || generated.contains(file)) {
                continue;
            }
            Digest content = work.hashes.content(file);
            if (content.equals(Unit.UNKNOWN) || work.isAsLeft(file, content)) {
                generated.add(file);
            } else if (Stream.concat(work.compilation.roots().stream(), work.sourcePath().stream())
                    .anyMatch(Path.of(file)::startsWith)) {
                work.view.concede(file);
            }
        }
        return generated;
    }

    /** Where a source is gone and a class that cannot have come of it is in the place of its own, that stays. */
    private void concedeReplacedClasses() {
        for (Unit unit : work.old.units().values()) {
            String source = unit.source();
            if (work.secondRun
                    || source.equals(Unit.SHARED)
                    || work.selected.containsKey(source)
                    || work.hashes.stamp(source) != null) {
                continue;
            }
            for (String file : unit.outputs().keySet()) {
                Observations.Known now = work.hashes.look(file);
                if (now != null
                        && !work.isAsLeft(file, now.content())
                        && (work.view.isThisBuilds(now.stamp().changed())
                                || now.stamp().changed() >= goneBy(source))) {
                    work.view.concede(file);
                }
            }
        }
    }

    /** A time at which a file was gone already: the last change of the nearest folder above it. */
    private static long goneBy(String file) {
        for (Path folder = Path.of(file).getParent(); folder != null; folder = folder.getParent()) {
            try {
                return FileStamp.of(folder).changed();
            } catch (IOException goneToo) {
                // Then the one above it tells.
            }
        }
        return Long.MAX_VALUE;
    }
}
