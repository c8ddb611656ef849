package dev.eciton.tasks.archives.internal.tar;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.tasks.archives.internal.ArchiveFile;
import dev.eciton.tasks.archives.internal.Encodings;
import dev.eciton.tasks.archives.internal.EntryTimes;
import dev.eciton.tasks.archives.internal.Member;
import dev.eciton.tasks.archives.internal.compress.Codec;
import dev.eciton.tasks.archives.internal.state.Sources;
import dev.eciton.tasks.archives.internal.state.StreamedArchive;
import dev.eciton.types.FileSet;
import dev.eciton.types.MatchingTask;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.TarFileSet;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.resources.FileProvider;
import dev.eciton.types.resources.FileResource;
import dev.eciton.types.resources.Resources;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a tar file. */
@Doc("Creates a tar file, compressed if wanted.")
public final class Tar extends MatchingTask {
    private final List<ResourceCollection> collections = new ArrayList<>();
    private @Nullable File destFile;
    private @Nullable File baseDir;
    private LongFile longFile = LongFile.warn;
    private Codec codec = Codec.none;
    private @Nullable String encoding;

    @Doc("The archive to write.")
    public void setDestFile(File file) {
        destFile = file;
    }

    @Doc("An old name of destfile.")
    public void setTarfile(File file) {
        destFile = file;
    }

    @Doc("The folder whose files the task's own patterns and selectors choose.")
    public void setBasedir(File folder) {
        baseDir = folder;
    }

    @Doc("What to do with a name of 100 bytes or more: warn (by default), gnu, posix, truncate, omit or fail.")
    public void setLongfile(LongFile choice) {
        longFile = choice;
    }

    @Doc("The compression: none (by default), gzip, bzip2 or xz.")
    public void setCompression(Codec choice) {
        codec = choice;
    }

    @Doc("The encoding of names; by default the platform's.")
    public void setEncoding(String name) {
        encoding = name;
    }

    @Doc("Files to add, with their place, mode and owner.")
    public void addTarFileSet(Entries entries) {
        collections.add(entries);
    }

    @Doc("Resources to add.")
    public void add(ResourceCollection collection) {
        collections.add(collection);
    }

    @Override
    public void execute() {
        File dest = ArchiveFile.checked(this, destFile);
        if (baseDir == null && collections.isEmpty()) {
            throw new BuildException("<tar> needs the attribute \"basedir\", or a nested resource collection");
        }
        if (baseDir != null && !FileAccess.of(getProject()).exists(baseDir.toPath())) {
            throw new BuildException("The basedir " + baseDir + " does not exist");
        }
        Charset charset = Encodings.of(encoding);
        OptionalLong fixedTime = EntryTimes.sourceDate(getProject());
        List<Member> members = members();
        Member.refuseSelf(members, dest);
        StreamedArchive archive =
                new StreamedArchive(this, dest, String.join(" ", "tar", codec.name(), longFile.name(), charset.name()));
        Sources sources = new Sources(getProject());
        List<TarHeader> headers = new ArrayList<>();
        for (Member member : members) {
            TarHeader header = TarHeader.of(member, fixedTime);
            headers.add(header);
            archive.add(member, header.attributes(fixedTime.isPresent()), sources);
        }
        try {
            if (members.isEmpty() && collections.stream().noneMatch(Tar::hasTimeless)) {
                log(
                        "Warning: " + dest + " is not written, since no file is selected. Check the patterns.",
                        Project.MSG_WARN);
                archive.skip();
            } else if (archive.needsWriting(newerThan(dest, members))) {
                log("Building tar: " + dest);
                archive.write(
                        out -> new TarWriter(this, longFile, charset, archive).write(headers, codec.compress(out)));
            } else {
                log("Nothing to do: " + dest + " is up to date.");
            }
        } catch (IOException e) {
            throw ArchiveFile.failure(dest, e);
        }
    }

    /** In Ant's order: the tar file sets, the base folder, then the other collections. */
    private List<Member> members() {
        List<ResourceCollection> ordered = new ArrayList<>(
                collections.stream().filter(Entries.class::isInstance).toList());
        if (baseDir != null) {
            ordered.add(getImplicitFileSet(baseDir));
        }
        ordered.addAll(collections.stream()
                .filter(collection -> !(collection instanceof Entries))
                .toList());
        return ordered.stream().flatMap(this::membersOf).toList();
    }

    /** As in Ant, another archive gives only its files, and files that are in no file set go by their last names. */
    private Stream<Member> membersOf(ResourceCollection collection) {
        Stream<Member> members = Member.listOf(
                this,
                collection instanceof FileSet || !collection.isFilesystemOnly() ? collection : byLastNames(collection),
                own -> own.isEmpty() || own.endsWith("/") ? own : own.concat("/"),
                true)
                .stream();
        return collection instanceof FileSet && !collection.isFilesystemOnly()
                ? members.filter(member -> !member.isFolder())
                : members;
    }

    private ResourceCollection byLastNames(ResourceCollection files) {
        Resources named = new Resources();
        named.setProject(getProject());
        for (Resource resource : files) {
            FileProvider provider = resource.as(FileProvider.class);
            named.add(provider == null ? resource : new FileResource(getProject(), provider.getFile()));
        }
        return named;
    }

    /** To Ant, a missing resource that is no file has an unknown age, which is reason enough to write an archive. */
    private static boolean hasTimeless(ResourceCollection collection) {
        return !(collection instanceof FileSet) && !collection.isFilesystemOnly() && collection.size() > 0;
    }

    /** The name of a member that is newer than the archive by Ant's measure, or null. */
    private static @Nullable String newerThan(File dest, List<Member> members) {
        long written = dest.lastModified();
        for (Member member : members) {
            long changed = member.resource().getLastModified();
            if (changed - FileUtils.DEFAULT_GRANULARITY > written
                    || (changed == Resource.UNKNOWN_DATETIME && !member.isFolder())) {
                return member.name().isEmpty() ? member.resource().toString() : member.name();
            }
        }
        return null;
    }

    /** What to do with a name that does not fit the header. */
    public enum LongFile {
        warn,
        fail,
        truncate,
        gnu,
        posix,
        omit
    }

    /** A tar file set with the options that only this task has. */
    @Doc("Files for a tar file, with their place, mode and owner.")
    public static final class Entries extends TarFileSet {
        private boolean preserveLeadingSlashes;

        @Doc("Whether names keep a leading slash.")
        public void setPreserveLeadingSlashes(boolean keep) {
            preserveLeadingSlashes = keep;
        }

        @Doc("Another name of filemode.")
        public void setMode(String octal) {
            setFileMode(octal);
        }

        @Override
        protected String getDataTypeName() {
            return "tarfileset";
        }

        boolean preservesLeadingSlashes() {
            return preserveLeadingSlashes;
        }
    }
}
