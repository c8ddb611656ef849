package dev.eciton.tasks.archives.internal.zip;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.tasks.archives.internal.Member;
import dev.eciton.tasks.archives.internal.format.ZipOptions;
import dev.eciton.tasks.archives.internal.manifest.InlineManifest;
import dev.eciton.tasks.archives.internal.manifest.Manifest;
import dev.eciton.types.Path;
import dev.eciton.types.Resource;
import dev.eciton.types.ZipFileSet;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.mappers.Mapper;
import dev.eciton.types.resources.ArchivedEntry;
import dev.eciton.types.resources.FileResource;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a jar. */
@Doc("Creates or updates a jar, with its manifest.")
public class Jar extends Zip {
    private final List<InlineManifest> inlineManifests = new ArrayList<>();
    private final List<Service> services = new ArrayList<>();
    private final List<Path> indexJars = new ArrayList<>();
    private @Nullable File manifestFile;
    private @Nullable String manifestEncoding;
    private String filesetManifest = "skip";
    private boolean mergeClassPaths;
    private boolean flatten;
    private String whenManifestOnly = "create";
    private boolean whenEmptyGiven;
    private String strict = "ignore";
    private boolean index;
    private boolean indexMetaInf;
    private @Nullable Mapper indexJarsMapper;

    public Jar() {
        this("jar");
    }

    Jar(String format) {
        super(format, ZipOptions.Zip64.NEVER);
    }

    @Doc("An old name of destfile.")
    public void setJarfile(File file) {
        setDestFile(file);
    }

    @Doc("A manifest file, whose attributes win over all others.")
    public void setManifest(File file) {
        manifestFile = file;
    }

    @Doc("The encoding of manifest files; UTF-8 by default.")
    public void setManifestEncoding(String name) {
        manifestEncoding = name;
    }

    @Doc("What to do with a manifest among the files: skip (by default), merge or mergewithoutmain.")
    public void setFilesetmanifest(Choices.FilesetManifest choice) {
        filesetManifest = choice.toString();
    }

    @Doc("Whether merged manifests keep all their class paths, and not only the last.")
    public void setMergeClassPathAttributes(boolean merge) {
        mergeClassPaths = merge;
    }

    @Doc("Whether several Class-Path attributes are joined into one.")
    public void setFlattenAttributes(boolean join) {
        flatten = join;
    }

    @Doc("What to do if there are no files: create (by default), skip or fail.")
    public void setWhenmanifestonly(Choices.WhenEmpty choice) {
        whenManifestOnly = choice.toString();
    }

    @Override
    @Doc("Only draws a warning, since a jar is never empty. Use whenmanifestonly.")
    public void setWhenempty(Choices.WhenEmpty choice) {
        whenEmptyGiven = true;
    }

    @Doc("What to do if the manifest lacks the implementation's title, version or vendor: ignore, warn or fail.")
    public void setStrict(Choices.Strict choice) {
        strict = choice.toString();
    }

    @Doc("Whether to write META-INF/INDEX.LIST.")
    public void setIndex(boolean write) {
        index = write;
    }

    @Doc("Whether the index lists META-INF too.")
    public void setIndexMetaInf(boolean list) {
        indexMetaInf = list;
    }

    @Doc("Attributes and sections for the manifest.")
    public void addManifest(InlineManifest manifest) {
        inlineManifests.add(manifest);
    }

    @Doc("Files for META-INF.")
    public void addMetainf(ZipFileSet files) {
        placeBelow("META-INF/", files);
    }

    @Doc("A file for META-INF/services.")
    public void addService(Service service) {
        services.add(service);
    }

    @Doc("Other jars for the index to list.")
    public void addIndexJars(Path jars) {
        indexJars.add(jars);
    }

    @Doc("Gives the names that the other jars have in the index.")
    public void addIndexJarsMapper(Mapper mapper) {
        if (indexJarsMapper != null) {
            throw new BuildException("Cannot define more than one indexjar-mapper");
        }
        indexJarsMapper = mapper;
    }

    @Override
    Layout layOut(File dest, List<Member> members, @Nullable OldArchive updated) throws IOException {
        if (whenEmptyGiven) {
            log("JARs are never empty, they contain at least a manifest file", Project.MSG_WARN);
        }
        List<Member> manifests = new ArrayList<>();
        List<Member> others = new ArrayList<>(members.size());
        for (Member member : members) {
            (JarLayout.isManifest(member) ? manifests : others).add(member);
        }
        Manifest manifest = mergedManifest(dest, manifests, updated);
        checkImplementation(manifest);
        List<Member> serviceFiles = new ArrayList<>();
        for (Service service : services) {
            serviceFiles.add(service.toMember());
        }
        return new JarLayout(this, others, manifest, flatten, serviceFiles, index ? indexOf(dest) : null);
    }

    /** Each source wins over those before it. */
    private Manifest mergedManifest(File dest, List<Member> found, @Nullable OldArchive updated) throws IOException {
        Manifest manifest = Manifest.standard();
        byte[] old = updated == null ? null : updated.read(JarLayout.MANIFEST);
        if (old != null) {
            manifest.merge(parse(old, StandardCharsets.UTF_8, dest), mergeClassPaths);
        }
        for (Member member : filesetManifest.equals("skip") ? List.<Member>of() : found) {
            if (manifestFile != null && manifestFile.equals(member.file())) {
                continue;
            }
            if (filesetManifest.equals("merge")) {
                manifest.merge(read(member.resource()), mergeClassPaths);
            } else {
                manifest.mergeSections(read(member.resource()), mergeClassPaths);
            }
        }
        for (InlineManifest inline : inlineManifests) {
            manifest.merge(inline.toManifest(), mergeClassPaths);
        }
        if (manifestFile != null) {
            if (!manifestFile.isFile()) {
                throw new BuildException("Manifest file: " + manifestFile + " does not exist.");
            }
            manifest.merge(read(new FileResource(manifestFile)), mergeClassPaths);
        }
        return manifest;
    }

    private Manifest read(Resource source) throws IOException {
        boolean utf8 = manifestEncoding == null || source.as(ArchivedEntry.class) != null;
        try (InputStream in = source.getInputStream()) {
            return parse(
                    in.readAllBytes(), utf8 ? StandardCharsets.UTF_8 : FileUtils.charset(manifestEncoding), source);
        }
    }

    private static Manifest parse(byte[] content, Charset charset, Object source) {
        try {
            return Manifest.parse(content, charset);
        } catch (BuildException e) {
            throw new BuildException("Invalid Manifest: " + source + ": " + e.getMessage(), e);
        }
    }

    private void checkImplementation(Manifest manifest) {
        StringBuilder missing = new StringBuilder();
        for (String name : List.of("Implementation-Title", "Implementation-Version", "Implementation-Vendor")) {
            if (manifest.mainValue(name) == null) {
                missing.append("No ").append(name).append(" set.");
            }
        }
        if (missing.isEmpty()) {
            return;
        }
        if (strict.equals("fail")) {
            throw new BuildException(missing.toString());
        }
        log(missing.toString(), strict.equals("warn") ? Project.MSG_WARN : Project.MSG_VERBOSE);
    }

    private JarIndex indexOf(File dest) {
        List<String> jars = indexJars.stream()
                .flatMap(path -> Arrays.stream(path.list()))
                .distinct()
                .toList();
        return new JarIndex(
                dest.getName(),
                indexMetaInf,
                jars,
                indexJarsMapper == null ? null : indexJarsMapper.getImplementation());
    }

    @Override
    String whenEmpty() {
        return whenManifestOnly;
    }

    @Override
    String emptyNotice(File dest) {
        return "Building MANIFEST-only jar: " + dest;
    }
}
