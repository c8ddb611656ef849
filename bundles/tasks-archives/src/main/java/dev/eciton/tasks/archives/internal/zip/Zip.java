package dev.eciton.tasks.archives.internal.zip;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.tasks.archives.internal.ArchiveFile;
import dev.eciton.tasks.archives.internal.Encodings;
import dev.eciton.tasks.archives.internal.Member;
import dev.eciton.tasks.archives.internal.format.ZipOptions;
import dev.eciton.types.FileSet;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.ZipFileSet;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a zip file, and is the base of the formats that are built on it. */
@Doc("Creates or updates a zip file.")
public class Zip extends ZipFormatTask {
    private record Nested(ResourceCollection collection, String defaultPrefix) {}

    private final String format;
    private final List<Nested> nested = new ArrayList<>();
    private final List<FileSet> groups = new ArrayList<>();
    private @Nullable File destFile;
    private @Nullable File baseDir;
    private boolean update;
    private Choices.WhenEmpty whenEmpty = Choices.WhenEmpty.skip;

    public Zip() {
        this("zip", ZipOptions.Zip64.AS_NEEDED);
    }

    Zip(String format, ZipOptions.Zip64 zip64) {
        super(zip64);
        this.format = format;
    }

    @Doc("The archive to write.")
    public void setDestFile(File file) {
        destFile = file;
    }

    @Doc("An old name of destfile.")
    public void setZipfile(File file) {
        destFile = file;
    }

    @Doc("An old name of destfile.")
    public void setFile(File file) {
        destFile = file;
    }

    @Doc("The folder whose files the task's own patterns and selectors choose.")
    public void setBasedir(File folder) {
        baseDir = folder;
    }

    @Doc("Whether an existing archive keeps its entries, but for those whose files are newer or have changed.")
    public void setUpdate(boolean keep) {
        update = keep;
    }

    @Doc("What to do if there are no files: skip (by default), fail or create.")
    public void setWhenempty(Choices.WhenEmpty choice) {
        whenEmpty = choice;
    }

    @Doc("Resources to add.")
    public void add(ResourceCollection collection) {
        placeBelow("", collection);
    }

    @Doc("Zip files whose entries are added.")
    public void addZipGroupFileset(FileSet archives) {
        groups.add(archives);
    }

    final void placeBelow(String prefix, ResourceCollection collection) {
        nested.add(new Nested(collection, prefix));
    }

    @Override
    public final void execute() {
        if (baseDir == null && nested.isEmpty() && groups.isEmpty() && format.equals("zip")) {
            throw new BuildException("<zip> needs the attribute \"basedir\", or a nested resource collection");
        }
        File dest = ArchiveFile.checked(this, destFile);
        ZipOptions options = options();
        ZipPlan.Rules rules = rules();
        List<Member> members = members();
        Member.refuseSelf(members, dest);
        members.removeIf(member ->
                member.isFolder() && (rules.filesOnly() || !member.name().endsWith("/")));
        if (dest.exists() && !dest.canWrite()) {
            throw new BuildException(dest + " is read-only").withHint("Delete it first, or make it writable.");
        }
        try {
            new ZipRun(this, dest, options, rules).run(members, update);
        } catch (IOException e) {
            throw ArchiveFile.failure(dest, e);
        }
    }

    /** All that the build file selects, in a list that the caller may change. */
    List<Member> members() {
        List<Member> members = new ArrayList<>();
        if (baseDir != null) {
            members.addAll(membersOf(getImplicitFileSet(baseDir), ""));
        }
        members.addAll(descriptors());
        for (Nested each : nested) {
            List<Member> listed = membersOf(each.collection(), each.defaultPrefix());
            // As in Ant, an update takes a resource once, however often one collection names it.
            boolean once = update && !(each.collection() instanceof FileSet) && destFile != null && destFile.exists();
            members.addAll(once ? new LinkedHashSet<>(listed) : listed);
        }
        for (FileSet group : groups) {
            for (Member archive : membersOf(group, "")) {
                if (!archive.isFolder()) {
                    ZipFileSet entries = new ZipFileSet();
                    entries.setProject(getProject());
                    entries.setSrcResource(archive.resource());
                    entries.setEncoding(Encodings.of(null).name());
                    members.addAll(membersOf(entries, ""));
                }
            }
        }
        return members;
    }

    private List<Member> membersOf(ResourceCollection collection, String defaultPrefix) {
        return Member.listOf(
                this,
                collection,
                own -> {
                    boolean ended = own.endsWith("/") || own.endsWith("\\");
                    return own.isEmpty() ? defaultPrefix : ended ? own : own.concat("/");
                },
                false);
    }

    /** Follows {@link #whenEmpty} for an archive that has no members, and tells whether it is written all the same. */
    final boolean createsEmpty(File dest, boolean updating) {
        Choices.WhenEmpty choice = whenEmpty();
        if (choice == Choices.WhenEmpty.fail) {
            throw new BuildException("There are no files to put in " + dest)
                    .withHint("Check the patterns, or allow that with whenempty or whenmanifestonly.");
        }
        if (choice == Choices.WhenEmpty.skip && !updating) {
            log(
                    "Warning: " + dest + " is not written, since no file is selected. Check the patterns.",
                    Project.MSG_WARN);
        }
        return choice == Choices.WhenEmpty.create;
    }

    final String format() {
        return format;
    }

    /** The files that attributes name, which come after those of {@code basedir}. */
    List<Member> descriptors() {
        return List.of();
    }

    /** Decides what the format makes of the members, and of the archive that is being updated, if any. */
    Layout layOut(File dest, List<Member> members, @Nullable OldArchive updated) throws IOException {
        return new Layout(members);
    }

    /** Fails if a new archive would lack something that its format needs. */
    void checkComplete(List<Member> members) {}

    Choices.WhenEmpty whenEmpty() {
        return whenEmpty;
    }

    String emptyNotice(File dest) {
        return "Note: creating empty zip archive " + dest;
    }
}
