package dev.eciton.tasks.archives.internal.zip;

import dev.eciton.api.Build;
import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.tasks.archives.internal.ArchiveFile;
import dev.eciton.tasks.archives.internal.Member;
import dev.eciton.tasks.archives.internal.format.DeflateCache;
import dev.eciton.tasks.archives.internal.format.DosTime;
import dev.eciton.tasks.archives.internal.format.EntryName;
import dev.eciton.tasks.archives.internal.format.ZipItem;
import dev.eciton.tasks.archives.internal.format.ZipOptions;
import dev.eciton.tasks.archives.internal.format.ZipReader;
import dev.eciton.tasks.archives.internal.format.ZipWriter;
import dev.eciton.tasks.archives.internal.state.ArchiveState;
import dev.eciton.tasks.archives.internal.state.History;
import dev.eciton.tasks.archives.internal.state.Input;
import dev.eciton.tasks.archives.internal.state.Source;
import dev.eciton.tasks.archives.internal.state.Sources;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.state.FileStamp;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One run of a zip task: it decides whether the archive is to be written, says why, and writes it. */
final class ZipRun {
    private final Zip task;
    private final File dest;
    private final ZipOptions options;
    private final ZipPlan.Rules rules;
    private final FileAccess files;
    private final History history;
    private final Sources sources;
    private final Map<String, Source> sourceOfEntry = new HashMap<>();
    private @Nullable OldArchive old;

    ZipRun(Zip task, File dest, ZipOptions options, ZipPlan.Rules rules) {
        this.task = task;
        this.dest = dest;
        this.options = options;
        this.rules = rules;
        this.files = FileAccess.of(task.getProject());
        this.history = new History(task, dest);
        this.sources = new Sources(task.getProject());
    }

    void run(List<Member> members, boolean update) throws IOException {
        try (OldArchive found = openOld(update)) {
            old = found;
            OldArchive updated = update ? found : null;
            Layout layout = task.layOut(dest, members, updated);
            String change = updated == null ? null : layout.changeFrom(updated, history.isTimesOnly());
            if (members.isEmpty() && change == null && !task.createsEmpty(dest, updated != null)) {
                if (update) {
                    history.explain("is not updated: there is nothing to put in it");
                } else {
                    dropOwnEntries(layout);
                }
            } else if (updated != null) {
                update(updated, layout, change);
            } else {
                create(layout, update, members.isEmpty());
            }
        }
    }

    private @Nullable OldArchive openOld(boolean update) {
        BasicFileAttributes attributes = files.attributes(dest.toPath());
        if (attributes == null || attributes.size() == 0) {
            return null;
        }
        try {
            return new OldArchive(files.read(dest.toPath()).toFile(), options);
        } catch (IOException e) {
            if (update) {
                throw new BuildException("Cannot update " + dest + ": " + e.getMessage(), e)
                        .withHint("Delete it to start a new archive.");
            }
            return null;
        }
    }

    /** For a task whose inputs are all gone. What others have put in its archive stays. */
    private void dropOwnEntries(Layout layout) throws IOException {
        OldArchive found = old;
        if (found != null && history.isOwnLeftover()) {
            Map<String, Input> additions = new Additions(task, found, history).beside(Map.of(), Map.of());
            if (!additions.isEmpty()) {
                history.explain("is written: all of its own inputs are gone");
                task.log("Building " + task.format() + ": " + dest);
                remake(planAround(additions, found, layout), Map.of(), additions);
                return;
            }
        }
        history.removeObsolete();
    }

    private void create(Layout layout, boolean update, boolean empty) throws IOException {
        OldArchive found = old;
        String reason = files.exists(dest.toPath()) ? "it cannot be read" : "it does not exist";
        if (found != null && history.isTimesOnly()) {
            reason = changeByTimes(found, layout);
            if (reason == null) {
                upToDate("no input is newer than its entry");
                return;
            }
        }
        task.checkComplete(layout.members());
        ZipPlan plan = plan(layout, layout.members(), List.of());
        Map<String, ZipReader.Entry> unchanged = Map.of();
        Map<String, Input> kept = Map.of();
        if (found != null && !history.isTimesOnly()) {
            Map<String, Input> additions = new Additions(task, found, history).beside(plan.entries(), sourceOfEntry);
            Comparison comparison =
                    new Comparison(found, history, additions, rules.fixedTime().isPresent(), canCopy());
            reason = comparison.compare(plan, sourceOfEntry);
            reason = reason == null ? changeOfSettings() : reason;
            unchanged = comparison.unchanged();
            if (reason == null) {
                confirm(found, plan, additions);
                return;
            }
            boolean leftToTimes = history.isLeftToTimes(empty ? Set.of() : sourceOfEntry.keySet());
            if ((leftToTimes || !additions.isEmpty()) && changeByTimes(found, layout) == null) {
                if (leftToTimes) {
                    history.leave(reason);
                    return;
                }
                // Where Ant would not write at all, it would not lose the additions.
                kept = additions;
                plan = planAround(additions, found, layout);
            }
        }
        history.explain("is written: " + reason);
        task.log(empty && found == null ? task.emptyNotice(dest) : "Building " + task.format() + ": " + dest);
        if (update) {
            Map<String, Input> stored = foldersOf(layout.members());
            history.save(new ArchiveState(write(plan, unchanged, stored), "", compression(), Map.of(), stored));
        } else {
            remake(plan, unchanged, kept);
        }
    }

    private ZipPlan planAround(Map<String, Input> additions, OldArchive found, Layout layout) throws IOException {
        sourceOfEntry.clear();
        return plan(
                layout,
                layout.members().stream()
                        .filter(member -> !additions.containsKey(keyOf(member)))
                        .toList(),
                additions.keySet().stream()
                        .map(key -> Objects.requireNonNull(found.entries().get(key)))
                        .toList());
    }

    private void remake(ZipPlan plan, Map<String, ZipReader.Entry> unchanged, Map<String, Input> additions)
            throws IOException {
        Map<String, Input> stored = new LinkedHashMap<>();
        FileStamp stamp = write(plan, unchanged, stored);
        history.claim();
        history.carry(additions.keySet());
        history.save(new ArchiveState(stamp, settings(), compression(), stored, additions));
    }

    private String keyOf(Member member) {
        return EntryName.asRead(member.name(), options);
    }

    /** An update's folders are additions too, since an empty one has no file to speak for it. */
    private Map<String, Input> foldersOf(List<Member> members) {
        Map<String, Input> folders = new LinkedHashMap<>();
        for (Member member : members) {
            if (member.isFolder()) {
                folders.put(keyOf(member), Comparison.inputOf(sources.ofFolder(member), 0));
            }
        }
        return folders;
    }

    private @Nullable String changeByTimes(OldArchive found, Layout layout) throws IOException {
        Update update = newUpdate(found);
        String change = layout.changeFrom(found, history.isTimesOnly());
        for (Iterator<Member> members = layout.members().iterator(); change == null && members.hasNext(); ) {
            change = update.change(members.next());
        }
        return change;
    }

    /** An archive of unknown making is good if its entries are, unless a fixed time asks for the very same bytes. */
    private @Nullable String changeOfSettings() {
        String saved = history.isCurrent() ? history.state().settings() : "";
        if (saved.isEmpty()) {
            return rules.fixedTime().isPresent() ? history.doubt() : null;
        }
        return saved.equals(settings()) ? null : "its settings have changed";
    }

    /** Saves the stamps that a comparison has proved, so that the next one need not read those files. */
    private void confirm(OldArchive found, ZipPlan plan, Map<String, Input> additions) {
        upToDate("each of its entries has the content of its input");
        history.claim();
        ArchiveState state = history.isCurrent() ? history.state() : ArchiveState.NONE;
        Map<String, Input> inputs = new LinkedHashMap<>();
        boolean fresh = !history.isCurrent();
        for (String key : plan.entries().keySet()) {
            Source source = sourceOfEntry.get(key);
            if (source != null && !additions.containsKey(key)) {
                Input saved = state.inputs().get(key);
                boolean proved =
                        saved == null || (source.settled() && !saved.source().vouchesFor(source));
                long crc = Objects.requireNonNull(found.entries().get(key)).crc();
                inputs.put(key, saved == null || proved ? Comparison.inputOf(source, crc) : saved);
                fresh |= proved;
            }
        }
        if (fresh) {
            history.save(new ArchiveState(
                    history.found(),
                    settings(),
                    state.compression(),
                    inputs,
                    history.isCurrent() ? state.additions() : additions));
        }
    }

    private void update(OldArchive updated, Layout layout, @Nullable String ownChange) throws IOException {
        Update update = newUpdate(updated);
        ArchiveState state = history.isCurrent() ? history.state() : ArchiveState.NONE;
        Map<String, Input> additions = update.additions();
        String reason = ownChange;
        List<Member> chosen = new ArrayList<>();
        for (Member member : layout.members()) {
            String change = history.takeCarried(keyOf(member)) ? "this build has made it anew" : update.change(member);
            if (change != null) {
                chosen.add(member);
                reason = reason == null ? change : reason;
            }
        }
        if (reason == null) {
            upToDate("no input is new, or has changed since it was stored");
            if (!additions.equals(history.state().additions())) {
                history.save(new ArchiveState(
                        history.found(), state.settings(), state.compression(), state.inputs(), additions));
            }
            return;
        }
        history.explain("is updated: " + reason);
        task.log("Updating " + task.format() + ": " + dest);
        ZipPlan plan = plan(layout, chosen, List.copyOf(updated.entries().values()));
        Map<String, ZipReader.Entry> unchanged = new HashMap<>();
        plan.entries().forEach((key, entry) -> {
            if (entry.kept() != null
                    && entry.kept().isDeflated() == entry.item().deflated()) {
                unchanged.put(key, entry.kept());
            }
        });
        Map<String, Input> stored = new LinkedHashMap<>();
        FileStamp stamp = write(plan, unchanged, stored);
        Map<String, Input> inputs = new LinkedHashMap<>(state.inputs());
        inputs.keySet().removeAll(stored.keySet());
        additions.putAll(foldersOf(chosen));
        additions.putAll(stored);
        history.save(new ArchiveState(stamp, state.settings(), compression(), inputs, additions));
    }

    private Update newUpdate(OldArchive found) {
        OptionalInt fixedTime = rules.fixedTime().isPresent()
                ? OptionalInt.of(DosTime.of(rules.stored(0), options.zone()))
                : OptionalInt.empty();
        return new Update(found, history, sources, fixedTime);
    }

    private ZipPlan plan(Layout layout, List<Member> chosen, List<ZipReader.Entry> kept) throws IOException {
        ZipPlan plan = new ZipPlan(rules, options);
        layout.plan(plan, chosen, kept);
        if (!history.isTimesOnly()) {
            plan.entries().forEach((key, entry) -> {
                if (entry.member() != null) {
                    sourceOfEntry.put(key, sources.of(entry.member()));
                }
            });
        }
        return plan;
    }

    private void upToDate(String reason) {
        history.explain("is up to date: " + reason);
        task.log(dest + " is up to date.", Project.MSG_VERBOSE);
    }

    /** Writes the archive, and puts what went into each new entry in {@code stored}. */
    private @Nullable FileStamp write(ZipPlan plan, Map<String, ZipReader.Entry> unchanged, Map<String, Input> stored)
            throws IOException {
        plan.log(task);
        boolean copying = canCopy();
        List<ZipItem> items = new ArrayList<>(plan.entries().size());
        plan.entries().forEach((key, entry) -> {
            ZipReader.Entry original = copying ? unchanged.get(key) : null;
            items.add(original == null ? entry.item() : entry.item().asCopyOf(original));
        });
        try (ArchiveFile archive = new ArchiveFile(task.getProject(), dest)) {
            ZipWriter.Result result;
            try (FileChannel channel = archive.openChannel()) {
                result = ZipWriter.write(channel, options, items, cache());
            }
            Iterator<Long> checksums = result.checksums().iterator();
            for (String key : plan.entries().keySet()) {
                long crc = checksums.next();
                Source source = sourceOfEntry.get(key);
                if (source != null) {
                    stored.put(key, Comparison.inputOf(source, crc));
                }
            }
            if (result.reused() > 0) {
                history.explain("reuses the compressed data of " + result.reused() + " of its "
                        + (items.size() - plan.folders().size()) + " files");
            }
            if (old != null) {
                old.close();
            }
            return archive.commit(rules.fixedTime().isPresent() && !history.isTimesOnly());
        }
    }

    /** Copied data must be what compressing would give, or the bytes would depend on the archive's past. */
    private boolean canCopy() {
        return history.isCurrent() && history.state().compression().equals(compression());
    }

    private @Nullable DeflateCache cache() {
        Build build = task.getProject().getBuild();
        return history.isTimesOnly() || build.getOption("no-cache").isPresent()
                ? null
                : build.getSharedState(DeflateCache.class, DeflateCache::new);
    }

    private String compression() {
        return Integer.toString(options.level());
    }

    /** What decides the bytes, but does not show in a comparison of entries. */
    private String settings() {
        return String.join(
                " ",
                compression(),
                options.charset().name(),
                Boolean.toString(options.languageFlag()),
                Boolean.toString(options.fallBackToUtf8()),
                options.unicodeFields().name(),
                options.zip64().name(),
                Boolean.toString(rules.roundUp()),
                rules.fixedTime().isPresent() ? Integer.toString(DosTime.of(rules.stored(0), options.zone())) : "");
    }
}
