package dev.eciton.tasks.archives.internal.zip;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.tasks.archives.internal.ArchiveFile;
import dev.eciton.tasks.archives.internal.Member;
import dev.eciton.tasks.archives.internal.format.ZipOptions;
import dev.eciton.tasks.archives.internal.format.ZipWriter;
import dev.eciton.types.FileSet;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.ZipFileSet;
import dev.eciton.types.resources.FileResource;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a zip file, and is the base of the formats that are built on it. */
@Doc("Creates or updates a zip file.")
public class Zip extends ZipFormatTask {
    private record Source(ResourceCollection collection, String defaultPrefix) {}

    private final String format;
    private final List<Source> sources = new ArrayList<>();
    private final List<FileSet> groups = new ArrayList<>();
    private @Nullable File destFile;
    private @Nullable File baseDir;
    private boolean update;
    private String whenEmpty = "skip";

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

    @Doc("Whether an existing archive keeps the entries that are not replaced by newer files.")
    public void setUpdate(boolean keep) {
        update = keep;
    }

    @Doc("What to do if there are no files: skip (by default), fail or create.")
    public void setWhenempty(Choices.WhenEmpty choice) {
        whenEmpty = choice.toString();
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
        sources.add(new Source(collection, prefix));
    }

    @Override
    public final void execute() {
        File dest = checkedDestination();
        ZipOptions options = options();
        ZipPlan.Rules rules = rules();
        List<Member> members = members();
        Member.refuseSelf(members, dest, "zip");
        if (rules.filesOnly()) {
            members.removeIf(Member::isFolder);
        }
        try {
            ZipPlan plan = plan(dest, options, rules, members);
            if (plan != null) {
                write(dest, options, plan, rules.fixedTime().isPresent());
            }
        } catch (IOException e) {
            throw new BuildException("Problem creating " + format + ": " + e.getMessage(), e);
        }
    }

    private File checkedDestination() {
        if (baseDir == null && sources.isEmpty() && groups.isEmpty() && format.equals("zip")) {
            throw new BuildException(
                    "basedir attribute must be set, or at least one resource collection must be given!");
        }
        if (destFile == null) {
            throw new BuildException("You must specify the " + format + " file to create!");
        }
        if (destFile.exists() && !destFile.isFile()) {
            throw new BuildException(destFile + " is not a file.");
        }
        if (destFile.exists() && !destFile.canWrite()) {
            throw new BuildException(destFile + " is read-only.");
        }
        return destFile;
    }

    /** All that the build file selects, in a list that the caller may change. */
    List<Member> members() {
        List<Member> members = new ArrayList<>();
        if (baseDir != null) {
            members.addAll(Member.listOf(getProject(), getImplicitFileSet(baseDir), ""));
        }
        for (Source source : sources) {
            for (Member member : Member.listOf(getProject(), source.collection(), source.defaultPrefix())) {
                if (member.resource().isExists()) {
                    members.add(member);
                }
            }
        }
        for (FileSet group : groups) {
            for (Member archive : Member.listOf(getProject(), group, "")) {
                if (!archive.isFolder()) {
                    members.addAll(entriesOf(archive.resource(), StandardCharsets.UTF_8, true));
                }
            }
        }
        return members;
    }

    /** Gives null if there is nothing to write. */
    private @Nullable ZipPlan plan(File dest, ZipOptions options, ZipPlan.Rules rules, List<Member> members)
            throws IOException {
        try (OldArchive old = openOld(dest, options)) {
            boolean updating = update && old != null;
            Layout layout = layOut(dest, members, updating ? old : null);
            boolean changed = old == null || layout.differsFrom(old);
            if (members.isEmpty() && !(updating && changed) && !createsEmpty(dest, updating)) {
                return null;
            }
            List<Member> chosen = layout.members();
            if (old != null && rules.fixedTime().isEmpty()) {
                List<Member> stale = staleAmong(chosen, old);
                if (stale.isEmpty() && !changed) {
                    log(dest + " is up to date.", Project.MSG_VERBOSE);
                    return null;
                }
                chosen = updating ? stale : chosen;
            } else if (members.isEmpty() && !changed) {
                return null;
            }
            checkComplete(layout.members(), updating);
            log(
                    members.isEmpty() && old == null
                            ? emptyNotice(dest)
                            : (updating ? "Updating " : "Building ") + format + ": " + dest);
            ZipPlan plan = new ZipPlan(this, rules);
            layout.plan(
                    plan,
                    chosen,
                    updating ? entriesOf(new FileResource(getProject(), dest), options.charset(), false) : List.of());
            return plan;
        }
    }

    /** Without update one stale member decides, so the search ends there. */
    private List<Member> staleAmong(List<Member> members, OldArchive old) throws IOException {
        List<Member> stale = new ArrayList<>();
        for (Member member : members) {
            if (old.lacks(member)) {
                log(member.name() + " added as it is missing or outdated in the archive.", Project.MSG_VERBOSE);
                stale.add(member);
                if (!update) {
                    break;
                }
            }
        }
        return stale;
    }

    private @Nullable OldArchive openOld(File dest, ZipOptions options) {
        if (dest.length() == 0) {
            return null;
        }
        try {
            return new OldArchive(dest, options);
        } catch (IOException e) {
            if (update) {
                throw new BuildException("Problem reading " + dest + ": " + e.getMessage(), e);
            }
            log("Replacing " + dest + ", which cannot be read: " + e.getMessage(), Project.MSG_VERBOSE);
            return null;
        }
    }

    private boolean createsEmpty(File dest, boolean updating) {
        if (whenEmpty().equals("fail")) {
            throw new BuildException("Cannot create " + format + " archive " + dest + ": no files were included.");
        }
        if (whenEmpty().equals("skip") && updating) {
            log(format + " archive " + dest + " not updated because no new files were included.", Project.MSG_VERBOSE);
        } else if (whenEmpty().equals("skip")) {
            log(
                    "Warning: skipping " + format + " archive " + dest + " because no files were included.",
                    Project.MSG_WARN);
        }
        return whenEmpty().equals("create");
    }

    private List<Member> entriesOf(Resource archive, Charset charset, boolean defaultExcludes) {
        ZipFileSet entries = new ZipFileSet();
        entries.setProject(getProject());
        entries.setSrcResource(archive);
        entries.setEncoding(charset.name());
        entries.setDefaultexcludes(defaultExcludes);
        return Member.listOf(getProject(), entries, "");
    }

    private void write(File dest, ZipOptions options, ZipPlan plan, boolean unlessSame) throws IOException {
        try (ArchiveFile archive = new ArchiveFile(getProject(), dest)) {
            try (FileChannel channel = archive.openChannel()) {
                ZipWriter.write(channel, options, plan.items());
            }
            archive.commit(unlessSame);
        }
    }

    /** Decides what the format makes of the members, and of the archive that is being updated, if any. */
    Layout layOut(File dest, List<Member> members, @Nullable OldArchive updated) throws IOException {
        return new Layout(members);
    }

    /** Fails if the archive that is about to be written lacks something that its format needs. */
    void checkComplete(List<Member> members, boolean updating) {}

    String whenEmpty() {
        return whenEmpty;
    }

    String emptyNotice(File dest) {
        return "Note: creating empty zip archive " + dest;
    }
}
