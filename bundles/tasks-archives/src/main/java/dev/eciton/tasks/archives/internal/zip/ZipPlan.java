package dev.eciton.tasks.archives.internal.zip;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.archives.internal.Member;
import dev.eciton.tasks.archives.internal.format.DosTime;
import dev.eciton.tasks.archives.internal.format.EntryName;
import dev.eciton.tasks.archives.internal.format.ExtraFields;
import dev.eciton.tasks.archives.internal.format.ZipItem;
import dev.eciton.tasks.archives.internal.format.ZipOptions;
import dev.eciton.tasks.archives.internal.format.ZipReader;
import dev.eciton.tasks.archives.internal.state.Input;
import dev.eciton.types.ArchiveFileSet;
import dev.eciton.types.Resource;
import dev.eciton.types.resources.ArchivedEntry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/** The entries of a new zip file in order, each after the folders that lead to it. */
final class ZipPlan {
    private static final long ALMOST_TWO_SECONDS = 1999;

    /** How members become entries. */
    record Rules(
            boolean compress,
            boolean keepCompression,
            boolean filesOnly,
            Choices.Duplicate duplicate,
            boolean keepZeroMode,
            boolean roundUp,
            OptionalLong fixedTime) {
        /** The time to store for a file's own. */
        long stored(long time) {
            return fixedTime.orElse(time) + (roundUp ? ALMOST_TWO_SECONDS : 0);
        }
    }

    /**
     * An entry to write.
     *
     * @param member where a file comes from, unless from the archive that is updated
     * @param kept the entry of that archive
     */
    record Entry(ZipItem item, @Nullable Member member, ZipReader.@Nullable Entry kept) {}

    private final Rules rules;
    private final ZipOptions options;
    private final long now = System.currentTimeMillis();
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Set<String> files = new HashSet<>();
    private final Set<String> folders = new HashSet<>();
    private final List<String> topFiles = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    ZipPlan(Rules rules, ZipOptions options) {
        this.rules = rules;
        this.options = options;
    }

    /** The entries by their {@linkplain Input#key keys}. */
    Map<String, Entry> entries() {
        return entries;
    }

    Set<String> folders() {
        return folders;
    }

    /** The files that are in no folder, each as often as it was added. */
    List<String> topFiles() {
        return topFiles;
    }

    /** Notes what to say if the archive is written. */
    void warn(String warning) {
        warnings.add(warning);
    }

    void log(Task task) {
        warnings.forEach(warning -> task.log(warning, Project.MSG_WARN));
        boolean warned = false;
        for (Entry entry : entries.values()) {
            String name = EntryName.withSlashes(entry.item().name());
            task.log((name.endsWith("/") ? "adding directory " : "adding entry ").concat(name), Project.MSG_VERBOSE);
            if (!warned && name.indexOf('\\') >= 0) {
                task.log(
                        "Warning: the entry " + name
                                + " keeps its backslash, since it has a slash too. Use slashes only.",
                        Project.MSG_WARN);
                warned = true;
            }
        }
        skipped.forEach(name -> task.log(name + " already added, skipping", Project.MSG_VERBOSE));
    }

    void add(Member member) {
        ArchiveFileSet set = member.set();
        int mode = set == null ? ArchiveFileSet.DEFAULT_DIR_MODE : set.getDirMode();
        addParents(member.name(), mode);
        addAlone(member);
    }

    /** Adds no entries for the folders that lead to the member. */
    void addAlone(Member member) {
        String name = member.name();
        Resource resource = member.resource();
        ArchivedEntry origin = member.origin();
        // An entry of another archive keeps its mode only if an archive file set names it directly.
        int mode = member.set() == null ? Member.defaultMode(member.isFolder()) : member.mode(rules.keepZeroMode());
        long time = resource instanceof Generated ? now : resource.getLastModified();
        byte[] extra = origin == null ? new byte[0] : carriedOver(origin.getExtra());
        if (member.isFolder()) {
            addFolder(name, mode, time, extra);
        } else if (addName(name) || acceptsDuplicate(name)) {
            boolean deflated = (rules.keepCompression() && origin != null && origin.getMethod() >= 0)
                    ? origin.getMethod() != ZipEntry.STORED
                    : rules.compress();
            long size = member.file() == null ? -1 : resource.getSize();
            put(
                    new ZipItem(name, mode, rules.stored(time), deflated, resource::getInputStream, size, extra, null),
                    member,
                    null);
        }
    }

    /** Adds what has not been replaced of an old archive, in Ant's order: the files by name, then the other folders. */
    void keep(List<ZipReader.Entry> old) {
        Set<String> replaced = Set.copyOf(old.isEmpty() ? Set.of() : entries.keySet());
        Set<String> seen = new HashSet<>();
        List<ZipReader.Entry> sorted = new ArrayList<>(old);
        sorted.sort(Comparator.comparing(ZipReader.Entry::isFolder).thenComparing(ZipReader.Entry::name));
        for (ZipReader.Entry entry : sorted) {
            if (!replaced.contains(entry.name()) && seen.add(entry.rawName())) {
                keep(entry);
            }
        }
    }

    private void keep(ZipReader.Entry entry) {
        String name = entry.name();
        if (name.indexOf('\uFFFD') >= 0) {
            warn("Warning: the old entry " + name + " loses characters of its name, which is not in "
                    + options.charset() + ". Set the attribute \"encoding\", say to Cp437.");
        }
        int mode = entry.mode() != 0 || rules.keepZeroMode() ? entry.mode() : Member.defaultMode(entry.isFolder());
        long time = DosTime.toMillis(entry.time(), options.zone());
        byte[] extra = carriedOver(entry.extra());
        addParents(name, ArchiveFileSet.DEFAULT_DIR_MODE);
        if (entry.isFolder()) {
            addFolder(name, mode, time, extra);
        } else {
            addName(name);
            boolean deflated = rules.keepCompression() ? entry.isDeflated() : rules.compress();
            put(new ZipItem(name, mode, rules.stored(time), deflated, entry::open, -1, extra, null), null, entry);
        }
    }

    private byte[] carriedOver(byte[] extra) {
        return ExtraFields.carriedOver(extra, rules.fixedTime().isEmpty());
    }

    private boolean addName(String name) {
        if (name.indexOf('/') < 0) {
            topFiles.add(name);
        }
        return files.add(name);
    }

    private boolean acceptsDuplicate(String name) {
        if (rules.duplicate() == Choices.Duplicate.fail) {
            throw new BuildException("Two inputs are named " + name + ", which duplicate=\"fail\" forbids")
                    .withHint("Exclude one, or keep the first with duplicate=\"preserve\".");
        }
        if (rules.duplicate() == Choices.Duplicate.preserve) {
            skipped.add(name);
        }
        return rules.duplicate() == Choices.Duplicate.add;
    }

    private void addParents(String name, int mode) {
        int end = name.lastIndexOf('/', name.length() - 2) + 1;
        if (end == 0 || rules.filesOnly() || folders.contains(name.substring(0, end))) {
            return;
        }
        for (int slash = name.indexOf('/'); slash >= 0 && slash < end; slash = name.indexOf('/', slash + 1)) {
            addFolder(name.substring(0, slash + 1), mode, now, new byte[0]);
        }
    }

    private void addFolder(String name, int mode, long time, byte[] extra) {
        if (!rules.filesOnly() && folders.add(name)) {
            put(new ZipItem(name, mode, rules.stored(time), false, null, -1, extra, null), null, null);
        }
    }

    private void put(ZipItem item, @Nullable Member member, ZipReader.@Nullable Entry kept) {
        entries.put(Input.key(EntryName.asRead(item.name(), options), entries.keySet()), new Entry(item, member, kept));
    }
}
