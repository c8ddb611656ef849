package dev.eciton.types.internal.scan;

import dev.eciton.types.Resource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** What a scan found, sorted by what became of it. */
public final class Scan {
    /** What became of a file or a folder. */
    public enum Verdict {
        INCLUDED,
        NOT_INCLUDED,
        EXCLUDED,
        DESELECTED
    }

    private final List<List<Resource>> lists = new ArrayList<>();
    private final List<String> notFollowed = new ArrayList<>();
    private boolean everythingIncluded = true;

    public Scan() {
        for (int i = 0; i < 2 * Verdict.values().length; i++) {
            lists.add(new ArrayList<>());
        }
    }

    public void add(Verdict verdict, boolean folder, Resource resource) {
        everythingIncluded &= verdict == Verdict.INCLUDED;
        list(verdict, folder).add(resource);
    }

    /** The folders, or the files, of one verdict. */
    public List<Resource> get(Verdict verdict, boolean folders) {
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
        Comparator<Resource> byName = new ByName();
        for (List<Resource> list : lists) {
            list.sort(byName);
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

    private List<Resource> list(Verdict verdict, boolean folders) {
        return lists.get(2 * verdict.ordinal() + (folders ? 1 : 0));
    }

    private static final class ByName implements Comparator<Resource> {
        @Override
        public int compare(Resource a, Resource b) {
            return a.getName().compareTo(b.getName());
        }
    }
}
