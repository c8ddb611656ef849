package dev.eciton.tasks.files.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileReplacement;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.resources.FileProvider;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.text.MessageFormat;
import java.text.ParsePosition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

@Doc("Writes or verifies checksums of files. It is also a condition.")
public final class Checksum extends Task implements Condition {
    private final List<ResourceCollection> collections = new ArrayList<>();
    private String pattern = "{0}";
    private @Nullable File file;
    private @Nullable File todir;
    private String algorithm = "MD5";
    private @Nullable String provider;
    private @Nullable String fileext;
    private @Nullable String property;
    private @Nullable String totalproperty;
    private @Nullable String verifyproperty;
    private boolean forceOverwrite;
    private int readBufferSize = 8192;

    @Doc("A file to sum.")
    public void setFile(File file) {
        this.file = file;
    }

    @Doc("The folder for the checksum files. Default: beside each file.")
    public void setTodir(File todir) {
        this.todir = todir;
    }

    @Doc("The digest's name. Default MD5.")
    public void setAlgorithm(String algorithm) {
        this.algorithm = algorithm;
    }

    @Doc("The provider of the algorithm.")
    public void setProvider(String provider) {
        this.provider = provider;
    }

    @Doc("What a checksum file's name adds to the file's. Default: a dot and the algorithm.")
    public void setFileext(String fileext) {
        this.fileext = fileext;
    }

    @Doc("The property to set instead of writing a file; when verifying, the expected checksum.")
    public void setProperty(String property) {
        this.property = property;
    }

    @Doc("The property to set to one checksum of all checksums and names.")
    public void setTotalproperty(String totalproperty) {
        this.totalproperty = totalproperty;
    }

    @Doc("The property to set to whether the checksums match. Nothing is written.")
    public void setVerifyproperty(String verifyproperty) {
        this.verifyproperty = verifyproperty;
    }

    @Doc("Writes checksum files that are up to date too.")
    public void setForceOverwrite(boolean forceOverwrite) {
        this.forceOverwrite = forceOverwrite;
    }

    @Doc("How many bytes to read at once. Default 8192.")
    public void setReadBufferSize(int readBufferSize) {
        this.readBufferSize = readBufferSize;
    }

    @Doc(
            "A checksum file's line: {0} is the sum, {1} the name, {2} to {4} the path from that file, from the base folder and from the root.")
    public void setPattern(String pattern) {
        this.pattern = pattern;
    }

    @Doc("A well-known pattern.")
    public void setFormat(Format format) {
        pattern = switch (format) {
            case CHECKSUM -> "{0}";
            case MD5SUM -> "{0} *{1}";
            case SVF -> "MD5 ({1}) = {0}";
        };
    }

    @Doc("Files to sum.")
    public void add(ResourceCollection collection) {
        collections.add(collection);
    }

    @Override
    public void execute() {
        if (verifyproperty != null) {
            getProject().setNewProperty(verifyproperty, String.valueOf(run(true)));
        } else {
            run(false);
        }
    }

    @Override
    public boolean eval() {
        return run(true);
    }

    /** Tells whether all that was verified matched. */
    private boolean run(boolean verify) {
        checkAttributes(verify);
        List<Entry> entries = entries();
        if (property != null && entries.size() > 1) {
            throw new BuildException("The property " + property + " holds one checksum, but there are " + entries.size()
                            + " files")
                    .withHint("Use totalproperty for one checksum of them all.");
        }
        Map<File, byte[]> digests = new ConcurrentHashMap<>();
        AtomicInteger written = new AtomicInteger();
        AtomicBoolean matches = new AtomicBoolean(true);
        try {
            Bulk.forEach(entries, 2, entry -> {
                boolean write = !verify
                        && property == null
                        && (forceOverwrite
                                || !files().exists(entry.sumFile.toPath())
                                || entry.file.lastModified() > entry.sumFile.lastModified());
                if (!write && !verify && property == null && totalproperty == null) {
                    log(entry.file + " omitted as " + entry.sumFile + " is up to date.", Project.MSG_VERBOSE);
                    return;
                }
                byte[] digest = digest(entry.file);
                digests.put(entry.file, digest);
                String sum = HexFormat.of().formatHex(digest);
                if (write) {
                    write(entry, sum);
                    written.incrementAndGet();
                } else if (verify && !sum.equalsIgnoreCase(property != null ? property : recorded(entry.sumFile))) {
                    matches.set(false);
                }
            });
        } catch (IOException e) {
            throw new BuildException("Cannot compute checksums: " + Words.reason(e), e);
        }
        if (!verify && property == null) {
            getProject()
                    .getBuild()
                    .getRecorder()
                    .explain(
                            forceOverwrite
                                    ? "forceoverwrite is set"
                                    : written + " of " + Words.count(entries.size(), "checksum file")
                                            + " missing or older than the file");
        }
        if (property != null && !verify && !entries.isEmpty()) {
            getProject()
                    .setNewProperty(
                            property,
                            HexFormat.of().formatHex(digests.values().iterator().next()));
        }
        if (totalproperty != null) {
            getProject().setNewProperty(totalproperty, total(entries, digests));
        }
        return matches.get();
    }

    private void checkAttributes(boolean verify) {
        refuse(
                file == null && collections.isEmpty(),
                "<checksum> has no files: set file, or nest a resource collection");
        refuse(
                file != null && files().isDirectory(file.toPath()),
                file + " is a folder; nest a <fileset> to sum what it holds");
        refuse(
                file != null && totalproperty != null,
                "totalproperty is for nested collections; with file, use property");
        refuse(property != null && fileext != null, "With property no file is written, so remove fileext");
        refuse(property != null && forceOverwrite, "With property no file is written, so remove forceoverwrite");
        refuse(
                verifyproperty != null && forceOverwrite,
                "With verifyproperty no file is written, so remove forceoverwrite");
        refuse(verify && forceOverwrite, "A condition writes no file, so remove forceoverwrite");
        refuse(fileext != null && fileext.isBlank(), "fileext is empty, so a checksum would replace its file");
        refuse(readBufferSize <= 0, "readbuffersize must be positive");
        newDigest();
        format();
    }

    private FileAccess files() {
        return FileAccess.of(getProject());
    }

    private static void refuse(boolean wrong, String message) {
        if (wrong) {
            throw new BuildException(message);
        }
    }

    private List<Entry> entries() {
        Map<File, Entry> entries = new LinkedHashMap<>();
        for (ResourceCollection collection : collections) {
            refuse(
                    !collection.isFilesystemOnly(),
                    "<checksum> takes only files; <copy> other resources to files first");
            for (Resource resource : collection) {
                FileProvider source = resource.as(FileProvider.class);
                if (source != null && !resource.isDirectory()) {
                    entries.putIfAbsent(source.getFile(), entry(source.getFile(), resource.getName()));
                }
            }
        }
        if (file != null) {
            entries.putIfAbsent(file, entry(file, file.getName()));
        }
        return new ArrayList<>(entries.values());
    }

    private Entry entry(File source, String name) {
        refuse(!files().exists(source.toPath()), "Cannot sum " + source + ", which does not exist");
        File named = todir == null ? source : new File(todir, name);
        return new Entry(
                source,
                name.replace(File.separatorChar, '/'),
                new File(named.getPath() + (fileext == null ? "." + algorithm : fileext)));
    }

    private MessageDigest newDigest() {
        try {
            return provider == null
                    ? MessageDigest.getInstance(algorithm)
                    : MessageDigest.getInstance(algorithm, provider);
        } catch (GeneralSecurityException e) {
            throw new BuildException("Cannot use the algorithm " + algorithm + ": " + e.getMessage(), e);
        }
    }

    private MessageFormat format() {
        try {
            return new MessageFormat(pattern, Locale.ROOT);
        } catch (IllegalArgumentException e) {
            throw new BuildException("Bad pattern \"" + pattern + "\": " + e.getMessage(), e);
        }
    }

    private byte[] digest(File source) throws IOException {
        log("Calculating " + algorithm + " checksum for " + source, Project.MSG_VERBOSE);
        MessageDigest digest = newDigest();
        byte[] buffer = new byte[readBufferSize];
        try (InputStream in = files().open(source.toPath())) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                Bulk.checkInterrupted();
                digest.update(buffer, 0, count);
            }
        }
        return digest.digest();
    }

    private void write(Entry entry, String sum) throws IOException {
        Object[] values = {
            sum,
            entry.file.getName(),
            FileUtils.getRelativePath(entry.sumFile.getParentFile(), entry.file),
            FileUtils.getRelativePath(getProject().getBaseDir(), entry.file),
            entry.file.getAbsolutePath()
        };
        FileReplacement.write(
                getProject(),
                entry.sumFile.toPath(),
                (format().format(values) + System.lineSeparator()).getBytes(FileUtils.charset(null)));
    }

    /** The checksum that a file records, or the empty string. */
    private String recorded(File sumFile) throws IOException {
        if (!files().isFile(sumFile.toPath())) {
            return "";
        }
        String line = new String(files().readAllBytes(sumFile.toPath()), FileUtils.charset(null))
                .lines()
                .findFirst()
                .orElse("");
        Object[] values = format().parse(line, new ParsePosition(0));
        return values == null || values.length == 0
                ? ""
                : String.valueOf(values[0]).trim();
    }

    private String total(List<Entry> entries, Map<File, byte[]> digests) {
        List<Entry> sorted = new ArrayList<>(entries);
        sorted.sort(Comparator.comparing(Entry::name));
        MessageDigest total = newDigest();
        for (Entry entry : sorted) {
            total.update(Objects.requireNonNull(digests.get(entry.file)));
            total.update(entry.name.getBytes(FileUtils.charset(null)));
        }
        return HexFormat.of().formatHex(total.digest());
    }

    private record Entry(File file, String name, File sumFile) {}

    /** The well-known patterns. */
    public enum Format {
        CHECKSUM,
        MD5SUM,
        SVF
    }
}
