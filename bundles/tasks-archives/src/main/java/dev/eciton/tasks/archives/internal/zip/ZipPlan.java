package dev.eciton.tasks.archives.internal.zip;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.archives.internal.Member;
import dev.eciton.tasks.archives.internal.format.ExtraFields;
import dev.eciton.tasks.archives.internal.format.ZipItem;
import dev.eciton.types.ArchiveFileSet;
import dev.eciton.types.Resource;
import dev.eciton.types.resources.ArchivedEntry;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.zip.ZipEntry;

/** The entries of a new zip file in order, each after the folders that lead to it. */
final class ZipPlan {
    private static final long ALMOST_TWO_SECONDS = 1999;

    /** How members become entries. */
    record Rules(
            boolean compress,
            boolean keepCompression,
            boolean filesOnly,
            String duplicate,
            boolean keepZeroMode,
            boolean roundUp,
            OptionalLong fixedTime) {}

    private final Task task;
    private final Rules rules;
    private final long now = System.currentTimeMillis();
    private final List<ZipItem> items = new ArrayList<>();
    private final Set<String> names = new HashSet<>();

    ZipPlan(Task task, Rules rules) {
        this.task = task;
        this.rules = rules;
    }

    List<ZipItem> items() {
        return items;
    }

    /** The names of all files and folders, even of folders that get no entry. */
    Set<String> names() {
        return names;
    }

    void add(Member member) {
        String name = member.name();
        ArchiveFileSet set = member.set();
        addParents(name, set == null ? ArchiveFileSet.DEFAULT_DIR_MODE : set.getDirMode());
        addAlone(member);
    }

    /** Adds no entries for the folders that lead to the member. */
    void addAlone(Member member) {
        String name = member.name();
        Resource resource = member.resource();
        if (member.isFolder()) {
            addFolder(name, modeOf(member), resource.getLastModified(), extraOf(member));
        } else if (names.add(name) || acceptsDuplicate(name)) {
            ArchivedEntry origin = rules.keepCompression() ? member.origin() : null;
            boolean deflated = (origin == null || origin.getMethod() < 0)
                    ? rules.compress()
                    : origin.getMethod() != ZipEntry.STORED;
            task.log("adding entry ".concat(name), Project.MSG_VERBOSE);
            long fileSize = member.file() == null ? -1 : resource.getSize();
            items.add(new ZipItem(
                    name,
                    modeOf(member),
                    stored(resource.getLastModified()),
                    deflated,
                    resource::getInputStream,
                    fileSize,
                    extraOf(member)));
        }
    }

    /** An entry of another archive keeps its mode only if an archive file set names it directly. */
    private int modeOf(Member member) {
        if (member.set() != null) {
            return member.mode(rules.keepZeroMode());
        }
        return member.isFolder() ? ArchiveFileSet.DEFAULT_DIR_MODE : ArchiveFileSet.DEFAULT_FILE_MODE;
    }

    private byte[] extraOf(Member member) {
        ArchivedEntry origin = member.origin();
        return origin == null
                ? new byte[0]
                : ExtraFields.carriedOver(origin.getExtra(), rules.fixedTime().isEmpty());
    }

    private boolean acceptsDuplicate(String name) {
        if (rules.duplicate().equals("fail")) {
            throw new BuildException("Duplicate file " + name + " was found and the duplicate attribute is 'fail'.");
        }
        boolean add = rules.duplicate().equals("add");
        task.log(
                add ? "duplicate file " + name + " found, adding." : name + " already added, skipping",
                Project.MSG_VERBOSE);
        return add;
    }

    private void addParents(String name, int mode) {
        int end = name.lastIndexOf('/', name.length() - 2) + 1;
        if (end == 0 || names.contains(name.substring(0, end))) {
            return;
        }
        for (int slash = name.indexOf('/'); slash >= 0 && slash < end; slash = name.indexOf('/', slash + 1)) {
            addFolder(name.substring(0, slash + 1), mode, now, new byte[0]);
        }
    }

    private void addFolder(String name, int mode, long time, byte[] extra) {
        if (names.add(name) && !rules.filesOnly()) {
            task.log("adding directory ".concat(name), Project.MSG_VERBOSE);
            items.add(new ZipItem(name, mode, stored(time), false, null, -1, extra));
        }
    }

    private long stored(long time) {
        return rules.fixedTime().orElse(time == Resource.UNKNOWN_DATETIME ? now : time)
                + (rules.roundUp() ? ALMOST_TWO_SECONDS : 0);
    }
}
