package dev.eciton.tasks.archives.internal.zip;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.tasks.archives.internal.Encodings;
import dev.eciton.tasks.archives.internal.Member;
import dev.eciton.tasks.archives.internal.format.ZipOptions;
import dev.eciton.tasks.archives.internal.manifest.InlineManifest;
import dev.eciton.tasks.archives.internal.manifest.Manifest;
import dev.eciton.types.Path;
import dev.eciton.types.Resource;
import dev.eciton.types.ZipFileSet;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.mappers.Mapper;
import dev.eciton.types.options.MapperOption;
import dev.eciton.types.resources.ArchivedEntry;
import dev.eciton.types.resources.FileResource;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a jar. */
@Doc("Creates or updates a jar, with its manifest.")
public class Jar extends Zip {
    private final List<InlineManifest> inlineManifests = new ArrayList<>();
    private final List<Service> services = new ArrayList<>();
    private final List<Path> indexJars = new ArrayList<>();
    private final Map<String, File> descriptors = new HashMap<>();
    private final MapperOption indexJarsMapper = new MapperOption();
    private @Nullable File manifestFile;
    private @Nullable String manifestEncoding;
    private Choices.FilesetManifest filesetManifest = Choices.FilesetManifest.skip;
    private boolean mergeClassPaths;
    private boolean flatten;
    private Choices.WhenEmpty whenManifestOnly = Choices.WhenEmpty.create;
    private boolean whenEmptyGiven;
    private Choices.Strict strict = Choices.Strict.ignore;
    private boolean index;
    private boolean indexMetaInf;

    public Jar() {
        this("jar");
    }

    Jar(String format) {
        super(format, ZipOptions.Zip64.NEVER);
        setEncoding("UTF-8");
    }

    @Doc("An old name of destfile.")
    public void setJarfile(File file) {
        setDestFile(file);
    }

    @Doc("A manifest file, whose attributes win over all others.")
    public void setManifest(File file) {
        manifestFile = file;
    }

    @Doc("The encoding of manifest files; by default the platform's.")
    public void setManifestEncoding(String name) {
        manifestEncoding = name;
    }

    @Doc(
            "What to do with a manifest among the files: skip (by default), merge, or mergewithoutmain, with which a given main section replaces all others.")
    public void setFilesetmanifest(Choices.FilesetManifest choice) {
        filesetManifest = choice;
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
        whenManifestOnly = choice;
    }

    @Override
    @Doc("Only draws a warning, since a jar is never empty. Use whenmanifestonly.")
    public void setWhenempty(Choices.WhenEmpty choice) {
        whenEmptyGiven = true;
    }

    @Doc("What to do if the nested manifest lacks the implementation's title, version or vendor: ignore, warn or fail.")
    public void setStrict(Choices.Strict choice) {
        strict = choice;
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
        indexJarsMapper.add(mapper);
    }

    /** Adds the deployment descriptor of a format that is built on this one. */
    final void addDescriptor(String name, File file) {
        descriptors.put(name, file);
    }

    @Override
    List<Member> descriptors() {
        List<Member> members = new ArrayList<>();
        descriptors.forEach((name, file) -> members.add(new Member(name, existing("descriptor", file))));
        return members;
    }

    private Resource existing(String role, File file) {
        Resource resource = new FileResource(getProject(), file);
        if (!resource.isExists() || resource.isDirectory()) {
            throw new BuildException("The " + role + " " + file + " does not exist, or is a folder");
        }
        return resource;
    }

    @Override
    Layout layOut(File dest, List<Member> members, @Nullable OldArchive updated) throws IOException {
        if (whenEmptyGiven) {
            log("whenempty has no effect, since a jar always has a manifest. Use whenmanifestonly.", Project.MSG_WARN);
        }
        List<Member> manifests = new ArrayList<>();
        List<Member> others = new ArrayList<>(members.size());
        for (Member member : members) {
            (JarLayout.isManifest(member.name()) ? manifests : others).add(member);
        }
        List<Member> serviceFiles = new ArrayList<>();
        for (Service service : services) {
            serviceFiles.add(service.toMember());
        }
        Manifest manifest = mergedManifest(dest, manifests, updated);
        return new JarLayout(others, manifest, flatten, serviceFiles, index ? indexOf(dest) : null);
    }

    /** Each source wins over those before it. */
    private Manifest mergedManifest(File dest, List<Member> found, @Nullable OldArchive updated) throws IOException {
        Manifest manifest = Manifest.standard();
        byte[] old = updated == null ? null : updated.read(JarLayout.MANIFEST);
        if (old != null) {
            try {
                manifest.merge(Manifest.parse(old, StandardCharsets.UTF_8), mergeClassPaths);
            } catch (BuildException e) {
                log(
                        "Warning: the manifest of " + dest + " is replaced, and not updated: " + e.getMessage(),
                        Project.MSG_WARN);
            }
        }
        Manifest inline =
                merged(inlineManifests.stream().map(InlineManifest::toManifest).toList());
        checkImplementation(inline);
        Manifest file = manifestFile == null ? null : read(existing("manifest", manifestFile));
        Manifest amongFiles = merged(readAll(found));
        boolean withoutMain = filesetManifest == Choices.FilesetManifest.mergewithoutmain;
        if (amongFiles != null && withoutMain) {
            manifest.mergeSections(amongFiles, mergeClassPaths);
        }
        for (Manifest each : Arrays.asList(withoutMain ? null : amongFiles, inline, file)) {
            if (each != null && withoutMain) {
                manifest.replaceMain(each, mergeClassPaths);
            } else if (each != null) {
                manifest.merge(each, mergeClassPaths);
            }
        }
        return manifest;
    }

    private List<Manifest> readAll(List<Member> found) throws IOException {
        List<Manifest> manifests = new ArrayList<>();
        for (Member member : found) {
            if (filesetManifest != Choices.FilesetManifest.skip
                    && (manifestFile == null || !manifestFile.equals(member.file()))) {
                manifests.add(read(member.resource()));
            }
        }
        return manifests;
    }

    private @Nullable Manifest merged(List<Manifest> manifests) {
        for (int i = 1; i < manifests.size(); i++) {
            manifests.get(0).merge(manifests.get(i), mergeClassPaths);
        }
        return manifests.isEmpty() ? null : manifests.get(0);
    }

    private Manifest read(Resource source) throws IOException {
        Charset charset =
                source.as(ArchivedEntry.class) != null ? StandardCharsets.UTF_8 : Encodings.of(manifestEncoding);
        try (InputStream in = source.getInputStream()) {
            return Manifest.parse(in.readAllBytes(), charset).withVersion();
        } catch (BuildException e) {
            throw new BuildException("The manifest " + source + " is malformed: " + e.getMessage(), e);
        }
    }

    private void checkImplementation(@Nullable Manifest inline) {
        if (strict == Choices.Strict.ignore) {
            return;
        }
        List<String> missing = Stream.of("Implementation-Title", "Implementation-Version", "Implementation-Vendor")
                .filter(name -> inline == null || inline.mainValue(name) == null)
                .toList();
        if (missing.isEmpty()) {
            return;
        }
        String message = "The nested <manifest> lacks " + String.join(", ", missing);
        if (strict == Choices.Strict.fail) {
            throw new BuildException(message).withHint("Add each as an <attribute>, or leave out strict.");
        }
        log(message, Project.MSG_WARN);
    }

    private JarIndex indexOf(File dest) {
        FileAccess files = FileAccess.of(getProject());
        List<String> jars = indexJars.stream()
                .flatMap(path -> Arrays.stream(path.list()))
                .distinct()
                .toList();
        jars.forEach(jar -> files.read(new File(jar).toPath()));
        return new JarIndex(dest.getName(), indexMetaInf, jars, indexJarsMapper.implementation());
    }

    @Override
    Choices.WhenEmpty whenEmpty() {
        return whenManifestOnly;
    }

    @Override
    String emptyNotice(File dest) {
        return "Building MANIFEST-only jar: " + dest;
    }
}
