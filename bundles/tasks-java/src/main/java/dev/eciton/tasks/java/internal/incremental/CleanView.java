package dev.eciton.tasks.java.internal.incremental;

import dev.eciton.api.Build;
import dev.eciton.tasks.java.internal.analysis.CompilerArguments;
import dev.eciton.tasks.java.internal.lookup.SearchPath;
import dev.eciton.tasks.java.internal.state.FileHashes;
import dev.eciton.tasks.java.internal.state.Ledger;
import dev.eciton.tasks.java.internal.state.Ledgers;
import dev.eciton.tasks.java.internal.state.Unit;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.state.Digest;
import dev.eciton.types.state.FileStamp;
import java.io.File;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The output folder as a clean build would have it when the task starts: with the work of earlier tasks, and without
 * the task's own, that of later ones, or what another program compiled from its sources. Not thread-safe.
 */
final class CleanView implements SearchPath.Preference {
    static final long GRANULARITY = TimeUnit.MILLISECONDS.toNanos(FileUtils.DEFAULT_GRANULARITY);

    private final Build build;
    private final FileHashes hashes;
    private final Neighbours neighbours;
    private final Map<String, Unit> own;
    private final Set<String> adopted = new HashSet<>();
    private final Set<String> later;
    private final Map<String, Digest> provided;
    private final Map<String, Boolean> verdicts = new HashMap<>();
    private final List<String> sourceFolders;
    private final @Nullable String output;
    private final boolean preferSource;
    private final boolean secondRun;
    private @Nullable Boolean clean;

    /**
     * What earlier runs of the task know of the folder.
     *
     * @param own its outputs
     * @param later the files that later tasks of other kinds added
     * @param provided the sources that earlier tasks of other kinds compiled
     * @param secondRun whether it has run in this build
     */
    record History(Map<String, Unit> own, Set<String> later, Map<String, Digest> provided, boolean secondRun) {}

    CleanView(Build build, CompilerArguments arguments, FileHashes hashes, Neighbours neighbours, History history) {
        this.build = build;
        this.hashes = hashes;
        this.neighbours = neighbours;
        this.own = history.own();
        this.later = new HashSet<>(history.later());
        this.provided = new HashMap<>(history.provided());
        this.secondRun = history.secondRun();
        this.sourceFolders = arguments.path(CompilerArguments.SOURCE_PATH);
        this.output = arguments.output("-d");
        this.preferSource = "-Xprefer:source".equals(arguments.last("-Xprefer:"));
    }

    Set<String> later() {
        return later;
    }

    Map<String, Digest> provided() {
        return provided;
    }

    /** Counts more files as the task's own. */
    void adopt(Collection<String> files) {
        adopted.addAll(files);
    }

    boolean isThisBuilds(long nanos) {
        return nanos > TimeUnit.MILLISECONDS.toNanos(build.getStartTime());
    }

    /** Whether a clean build would have the source's class already, so that Ant would pass over it. */
    boolean isCompiledByAnother(Source source) {
        Ledger.Entry owner = neighbours.earlierOwner(source.classFile());
        if (owner == null) {
            return neighbours.unrelatedOwner(source.classFile()) == null
                    && !neighbours.comesLater(source.classFile())
                    && isProvided(source.file(), source.classFile());
        }
        FileStamp classFile = hashes.stamp(source.classFile());
        Unit unit = owner.state().units().get(source.file());
        if (classFile == null || unit != null) {
            return classFile != null && unit != null && unit.content().equals(hashes.content(source.file()));
        }
        FileStamp stamp = hashes.stamp(source.file());
        return stamp == null
                || !isThisBuilds(stamp.modified())
                || stamp.modified() <= classFile.modified() + GRANULARITY;
    }

    /** Whether a task such as a weaver or a generator made the class, in this build or in one like it. */
    private boolean isProvided(String source, String classFile) {
        if (provided.isEmpty() && ((secondRun && own.containsKey(classFile)) || !isClean())) {
            return false;
        }
        FileStamp stamp = hashes.stamp(classFile);
        Digest content = stamp == null ? Unit.UNKNOWN : hashes.content(source);
        boolean fresh = stamp != null
                && isThisBuilds(stamp.changed())
                && isThisBuilds(stamp.modified())
                && !(own.containsKey(classFile) && (secondRun || isIntact(classFile)));
        if (fresh || (stamp != null && content.equals(provided.get(source)))) {
            provided.put(source, content);
            return true;
        }
        provided.remove(source);
        return false;
    }

    /** In a folder that is in use, a class that appears during a build is more likely an IDE's. */
    private boolean isClean() {
        if (clean == null) {
            boolean none = true;
            for (String file : own.keySet()) {
                FileStamp stamp = hashes.stamp(file);
                if (stamp != null && (!isThisBuilds(stamp.changed()) || isIntact(file))) {
                    none = false;
                    break;
                }
            }
            clean = none;
        }
        return clean;
    }

    private boolean isIntact(String file) {
        Unit unit = own.get(file);
        return unit != null && hashes.content(file).equals(unit.outputs().get(file));
    }

    /** Hides the class that another program made of a selected source. */
    void claim(Source source) {
        verdicts.put(source.classFile(), true);
    }

    /** Shows a file that an earlier task made. */
    void concede(String file) {
        verdicts.put(file, false);
    }

    boolean isHidden(String file) {
        if (neighbours.earlierOwner(file) != null) {
            return adopted.contains(file);
        }
        if (adopted.contains(file)) {
            return true;
        }
        Boolean verdict = verdicts.get(file);
        if (verdict != null) {
            return verdict;
        }
        if (own.containsKey(file) || neighbours.comesLater(file)) {
            return true;
        }
        if (output == null || !file.startsWith(output) || !file.startsWith(File.separator, output.length())) {
            return false;
        }
        verdict = neighbours.unrelatedOwner(file) == null && isStranger(file, file.substring(output.length()));
        verdicts.put(file, verdict);
        return verdict;
    }

    private boolean isStranger(String file, String relative) {
        if (later.contains(file)) {
            FileStamp stamp = hashes.stamp(file);
            if (stamp == null || !isThisBuilds(stamp.changed())) {
                return true;
            }
            later.remove(file);
        }
        if (!file.endsWith(".class")) {
            return false;
        }
        int nested = file.indexOf('$', file.lastIndexOf(File.separatorChar) + 2);
        if (nested > 0) {
            return isHidden(file.substring(0, nested) + ".class");
        }
        for (String folder : sourceFolders) {
            String source = folder + relative.substring(0, relative.length() - ".class".length()) + ".java";
            if (hashes.stamp(source) != null) {
                return !isProvided(source, file);
            }
        }
        return false;
    }

    @Override
    public boolean prefersSource(SearchPath.Found source, SearchPath.Found classFile, String name) {
        if (preferSource) {
            return true;
        }
        if (classFile.entry() != null || source.entry() != null) {
            return source.millis() > classFile.millis();
        }
        Ledger.Entry owner = neighbours.earlierOwner(classFile.file());
        if (owner != null) {
            Unit unit = owner.state().units().get(source.file());
            return unit != null && !isCurrent(unit);
        }
        owner = neighbours.unrelatedOwner(classFile.file());
        Unit unit = owner == null ? null : owner.state().units().get(source.file());
        if (unit != null) {
            return !isCurrent(unit);
        }
        return source.millis() > classFile.millis()
                && !provided.containsKey(source.file())
                && !isOnlyTouched(source.file(), classFile.file(), name);
    }

    private boolean isCurrent(Unit unit) {
        return unit.content().equals(hashes.content(unit.source()));
    }

    /** A clean build would have compiled the source into the other folder just now, and then find the class newer. */
    private boolean isOnlyTouched(String source, String classFile, String name) {
        String folder = classFile.substring(0, classFile.length() - name.length() - "/.class".length());
        for (Ledger.Entry entry : Ledgers.of(build, folder).entries().values()) {
            Unit unit = entry.state().units().get(source);
            if (unit != null && entry.owners().containsKey(classFile) && isCurrent(unit)) {
                return true;
            }
        }
        return false;
    }
}
