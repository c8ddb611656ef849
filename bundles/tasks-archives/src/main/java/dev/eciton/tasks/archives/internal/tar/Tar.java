package dev.eciton.tasks.archives.internal.tar;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.EnumeratedAttribute;
import dev.eciton.tasks.archives.internal.ArchiveFile;
import dev.eciton.tasks.archives.internal.EntryTimes;
import dev.eciton.tasks.archives.internal.Member;
import dev.eciton.tasks.archives.internal.compress.Codec;
import dev.eciton.types.FileSet;
import dev.eciton.types.MatchingTask;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.TarFileSet;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.resources.FileProvider;
import dev.eciton.types.resources.FileResource;
import dev.eciton.types.resources.Union;
import java.io.File;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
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
    private String longFile = "warn";
    private Codec codec = Codec.NONE;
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
        longFile = choice.toString();
    }

    @Doc("The compression: none (by default), gzip, bzip2 or xz.")
    public void setCompression(Codec.Choice choice) {
        codec = choice.codec();
    }

    @Doc("The encoding of names; UTF-8 by default.")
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
        File dest = checkedDestination();
        Charset charset = encoding == null ? StandardCharsets.UTF_8 : FileUtils.charset(encoding);
        OptionalLong fixedTime = EntryTimes.sourceDate(getProject());
        List<Member> members = members();
        Member.refuseSelf(members, dest, "tar");
        if (fixedTime.isEmpty() && isUpToDate(dest, members)) {
            log("Nothing to do: " + dest + " is up to date.");
            return;
        }
        log("Building tar: " + dest);
        try (ArchiveFile archive = new ArchiveFile(getProject(), dest)) {
            try (FileChannel channel = archive.openChannel()) {
                new TarWriter(this, longFile, charset, fixedTime)
                        .write(members, codec.compress(Channels.newOutputStream(channel)));
            }
            archive.commit(fixedTime.isPresent());
        } catch (IOException e) {
            throw new BuildException("Problem creating TAR: " + e.getMessage(), e);
        }
    }

    private File checkedDestination() {
        if (destFile == null) {
            throw new BuildException("tarfile attribute must be set!");
        }
        if (destFile.isDirectory()) {
            throw new BuildException("tarfile is a directory!");
        }
        if (destFile.exists() && !destFile.canWrite()) {
            throw new BuildException("Can not write to the specified tarfile!");
        }
        if (baseDir != null && !baseDir.exists()) {
            throw new BuildException("basedir does not exist!");
        }
        if (baseDir == null && collections.isEmpty()) {
            throw new BuildException("You must supply either a basedir attribute or some nested resource collections.");
        }
        return destFile;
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
                getProject(),
                collection instanceof FileSet || !collection.isFilesystemOnly() ? collection : byLastNames(collection),
                "")
                .stream();
        return collection instanceof FileSet && !collection.isFilesystemOnly()
                ? members.filter(member -> !member.isFolder())
                : members;
    }

    private ResourceCollection byLastNames(ResourceCollection files) {
        Union named = new Union();
        named.setProject(getProject());
        for (Resource resource : files) {
            FileProvider provider = resource.as(FileProvider.class);
            named.add(provider == null ? resource : new FileResource(provider.getFile()));
        }
        return named;
    }

    private static boolean isUpToDate(File dest, List<Member> members) {
        long written = dest.lastModified();
        for (Member member : members) {
            long changed = member.resource().getLastModified();
            // Putting the archive in place changes the time of its folder, which may be a member.
            long slack = member.isFolder() ? FileUtils.DEFAULT_GRANULARITY : 0;
            if (changed - slack > written || (changed == Resource.UNKNOWN_DATETIME && !member.isFolder())) {
                return false;
            }
        }
        return dest.exists();
    }

    /** What to do with a name that does not fit the header. */
    public static final class LongFile extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"warn", "fail", "truncate", "gnu", "posix", "omit"};
        }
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
