package dev.eciton.tasks.archives.internal.zip;

import dev.eciton.tasks.archives.internal.Member;
import dev.eciton.tasks.archives.internal.format.ZipReader;
import dev.eciton.tasks.archives.internal.state.History;
import dev.eciton.tasks.archives.internal.state.Input;
import dev.eciton.tasks.archives.internal.state.Source;
import dev.eciton.tasks.archives.internal.state.Sources;
import dev.eciton.types.Resource;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Chooses the members that replace an old archive's entries or are missing there, as {@code update} asks. */
final class Update {
    private final OldArchive old;
    private final History history;
    private final Sources sources;
    private final OptionalInt fixedTime;
    private final Map<String, Input> additions;

    /** @param fixedTime the stored form of the time that all new entries get */
    Update(OldArchive old, History history, Sources sources, OptionalInt fixedTime) {
        this.old = old;
        this.history = history;
        this.sources = sources;
        this.fixedTime = fixedTime;
        this.additions = new LinkedHashMap<>(history.state().additions());
        additions.entrySet().removeIf(added -> {
            ZipReader.Entry entry = old.entries().get(added.getKey());
            return entry == null || !Comparison.describes(added.getValue(), entry);
        });
    }

    /** What updates have put in the old archive, with the present stamps of the members that were found unchanged. */
    Map<String, Input> additions() {
        return additions;
    }

    /** Why a member is to be stored, or null if its entry stays. */
    @Nullable
    String change(Member member) {
        ZipReader.Entry entry = old.find(member.name());
        if (entry == null || member.isFolder()) {
            return entry == null ? member.name() + " is new" : null;
        }
        boolean timeless = member.resource().getLastModified() == Resource.UNKNOWN_DATETIME;
        boolean byContent =
                !history.isTimesOnly() && (timeless || (fixedTime.isPresent() && fixedTime.getAsInt() == entry.time()));
        if (!byContent && (timeless || old.isOlder(entry, member))) {
            return member.name() + " is newer than its entry";
        }
        if (history.isTimesOnly()) {
            return null;
        }
        // An older file does not replace another's entry, but it does replace the one that was made from it.
        Input added = additions.get(entry.name());
        Source source = sources.of(member);
        boolean own = added != null && source.stamp() != null && added.source().isAt(source);
        if ((added != null && added.source().vouchesFor(source))
                || !(own || byContent || old.isTooCoarse(entry, member))) {
            return null;
        }
        if (!OldArchive.holds(entry, member)) {
            return member.name() + " has changed";
        }
        if (own) {
            additions.put(entry.name(), Comparison.inputOf(source, entry.crc()));
        }
        return null;
    }
}
