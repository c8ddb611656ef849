package dev.eciton.tasks.archives.internal.zip;

import dev.eciton.tasks.archives.internal.Member;
import dev.eciton.tasks.archives.internal.format.ZipReader;
import dev.eciton.tasks.archives.internal.state.ArchiveState;
import dev.eciton.tasks.archives.internal.state.History;
import dev.eciton.tasks.archives.internal.state.Input;
import dev.eciton.tasks.archives.internal.state.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Compares an old archive with the entries that a task would write now. The archive itself is the witness: saved state
 * only spares reading the inputs that it vouches for, and excuses the entries that others have added.
 */
final class Comparison {
    private final OldArchive old;
    private final ArchiveState state;
    private final boolean current;
    private final boolean fixedTime;
    private final boolean reusing;
    private final Map<String, Input> additions;
    private final Map<String, ZipReader.Entry> unchanged = new HashMap<>();
    private @Nullable String difference;

    /**
     * @param additions the entries that {@linkplain Additions others have put in}
     * @param reusing whether to go on after the first difference, to find all entries that can be copied
     */
    Comparison(OldArchive old, History history, Map<String, Input> additions, boolean fixedTime, boolean reusing) {
        this.additions = additions;
        this.old = old;
        this.state = history.state();
        this.current = history.isCurrent();
        this.fixedTime = fixedTime;
        this.reusing = reusing;
    }

    /** What the saved state keeps of an entry, to know it again. */
    static Input inputOf(Source source, long crc) {
        return new Input(source, Long.toHexString(crc), null);
    }

    static boolean describes(@Nullable Input saved, ZipReader.Entry entry) {
        return saved != null && saved.attributes().equals(Long.toHexString(entry.crc()));
    }

    /** The old entries that have the content of the planned ones, by key. */
    Map<String, ZipReader.Entry> unchanged() {
        return unchanged;
    }

    /** Gives the first difference, or null if there is none. */
    @Nullable
    String compare(ZipPlan plan, Map<String, Source> sources) {
        old.entries().forEach((key, entry) -> {
            if (difference == null && !plan.entries().containsKey(key) && !isAddition(key, entry)) {
                difference = entry.name() + " is no longer an input";
            }
        });
        for (Map.Entry<String, ZipPlan.Entry> planned : plan.entries().entrySet()) {
            String change = difference == null || reusing
                    ? change(planned.getKey(), planned.getValue(), sources.get(planned.getKey()))
                    : null;
            if (difference == null && change != null) {
                difference = Input.nameOf(planned.getKey()) + change;
            }
        }
        if (difference == null
                && !isUpdated()
                && !List.copyOf(plan.entries().keySet())
                        .equals(List.copyOf(old.entries().keySet()))) {
            return "its inputs come in another order";
        }
        return difference == null && !isUpdated() && !old.hasComment() ? "its comment has changed" : difference;
    }

    /** An update sorts the entries, and forgets the comment and the modes of folders. */
    private boolean isUpdated() {
        return !additions.isEmpty() || (current && !state.additions().isEmpty());
    }

    private boolean isAddition(String key, ZipReader.Entry entry) {
        return additions.containsKey(key)
                || (entry.isFolder() && additions.keySet().stream().anyMatch(name -> name.startsWith(key)));
    }

    private @Nullable String change(String key, ZipPlan.Entry planned, @Nullable Source source) {
        ZipReader.Entry entry = old.entries().get(key);
        Member member = planned.member();
        if (entry == null) {
            return " is new";
        }
        if (member == null || source == null) {
            return isUpdated() || entry.mode() == planned.item().mode() ? null : " has another mode";
        }
        if (additions.containsKey(key)) {
            return newer(entry, member);
        }
        if (entry.isDeflated() != planned.item().deflated()) {
            return " is to be compressed otherwise";
        }
        Input saved = current ? state.inputs().get(key) : null;
        boolean vouched =
                saved != null && describes(saved, entry) && saved.source().vouchesFor(source);
        // What is no file may be costly to read, so it is not read once more just to spare compressing it.
        if (!vouched && ((difference != null && source.stamp() == null) || !OldArchive.holds(entry, member))) {
            return " has changed";
        }
        unchanged.put(key, entry);
        // The JDK's jar tool drops all modes when it adds an entry.
        if (entry.mode() != planned.item().mode() && !(entry.mode() == 0 && isUpdated())) {
            return " has another mode";
        }
        return newer(entry, member);
    }

    private @Nullable String newer(ZipReader.Entry entry, Member member) {
        return !fixedTime && old.isOlder(entry, member) ? " is newer than its entry" : null;
    }
}
