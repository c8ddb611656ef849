package dev.eciton.types.internal.scan;

import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a scan found, sorted by what became of it. */
public final class Scan {
    /** What became of a file or a folder. */
    public enum Verdict {
        INCLUDED,
        NOT_INCLUDED,
        EXCLUDED,
        DESELECTED
    }

    /**
     * A file or a folder by its name below the base.
     *
     * @param attributes those of a link's target; null for a link that leads nowhere, and in an archive
     */
    public record Entry(String name, @Nullable BasicFileAttributes attributes) implements Comparable<Entry> {
        @Override
        public int compareTo(Entry other) {
            return name.compareTo(other.name);
        }
    }

    private final List<List<Entry>> lists = new ArrayList<>();
    private final List<String> notFollowed = new ArrayList<>();
    private boolean everythingIncluded = true;

    public Scan() {
        for (int i = 0; i < 2 * Verdict.values().length; i++) {
            lists.add(new ArrayList<>());
        }
    }

    public void add(Verdict verdict, boolean folder, Entry entry) {
        everythingIncluded &= verdict == Verdict.INCLUDED || entry.name().isEmpty();
        list(verdict, folder).add(entry);
    }

    /** The folders, or the files, of one verdict. */
    public List<Entry> get(Verdict verdict, boolean folders) {
        return Collections.unmodifiableList(list(verdict, folders));
    }

    /** The absolute names of the links that were not followed. */
    public List<String> notFollowed() {
        return Collections.unmodifiableList(notFollowed);
    }

    public boolean isEverythingIncluded() {
        return everythingIncluded;
    }

    /** Puts every list in the order of the names. */
    public Scan sort() {
        for (List<Entry> list : lists) {
            Collections.sort(list);
        }
        Collections.sort(notFollowed);
        return this;
    }

    void passedOver() {
        everythingIncluded = false;
    }

    void notFollowed(Path link) {
        notFollowed.add(link.toString());
    }

    private List<Entry> list(Verdict verdict, boolean folders) {
        return lists.get(2 * verdict.ordinal() + (folders ? 1 : 0));
    }
}
