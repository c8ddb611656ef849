package dev.eciton.engine.internal.load;

import dev.eciton.api.BuildException;
import dev.eciton.api.Location;
import dev.eciton.api.Project;
import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.common.Exceptions;
import dev.eciton.engine.internal.common.FileNames;
import dev.eciton.engine.internal.common.Name;
import dev.eciton.engine.internal.common.Settings;
import dev.eciton.engine.internal.parse.Document;
import dev.eciton.engine.internal.parse.Source;
import dev.eciton.engine.internal.property.References;
import dev.eciton.engine.internal.targets.EngineTarget;
import dev.eciton.engine.internal.targets.TargetRunner;
import dev.eciton.engine.internal.task.EarlyTasks;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a build file and its imports into a project: their targets, then their top-level elements. */
public final class Loader {
    /** The prefix that Ant gives the targets of an included file that has no name. */
    private static final String NAMELESS = "USE_PROJECT_NAME_AS_TARGET_PREFIX";

    private final Project project;
    private final BuildFiles buildFiles;
    private final ProjectHeader header;
    private final TargetRunner targets;
    private final References references;
    private final int depthLimit;
    private final Set<String> seen = new HashSet<>();
    private final List<ProjectFile> files = new ArrayList<>();
    private final List<Extension> extensions = new ArrayList<>();
    private Prefix prefix = Prefix.NONE;
    private int depth;
    private @Nullable Consumer<BuildException> faults;

    /**
     * What an imported or included file's targets are called.
     *
     * @param text with its separator, or empty
     * @param only whether they have no other name, as in an included file
     * @param carried whether it passes on to the files that this one reads, as all but a plain import's does
     */
    private record Prefix(String text, boolean only, boolean carried) {
        static final Prefix NONE = new Prefix("", false, false);
    }

    private record Extension(String point, String target, String onMissing, String prefix, Location location) {}

    /** An {@code import} or an {@code include}. */
    public record Inclusion(boolean include, @Nullable String as, String separator) {}

    public Loader(
            Project project,
            BuildFiles buildFiles,
            ProjectHeader header,
            TargetRunner targets,
            References references,
            int depthLimit) {
        this.project = project;
        this.buildFiles = buildFiles;
        this.header = header;
        this.targets = targets;
        this.references = references;
        this.depthLimit = depthLimit;
    }

    /** The main file, and those that it imports. */
    public List<ProjectFile> files() {
        return files;
    }

    /** Whether top-level elements are running now. */
    public boolean isLoading() {
        return depth > 0;
    }

    /** Hands the faults of form to a check, and goes on, where otherwise the first would be thrown. */
    public void reportTo(Consumer<BuildException> check) {
        faults = check;
    }

    public void load(File buildFile) {
        Source source = Source.of(FileNames.resolve(buildFile.getPath(), header.workingDir()));
        if (!seen.isEmpty()) {
            throw new IllegalStateException("This project has been loaded already");
        }
        if (!buildFiles.exists(source) || new File(source.name()).isDirectory()) {
            throw new BuildException("The build file " + source.name() + " does not exist");
        }
        project.setUserProperty("ant.file", source.name());
        project.setUserProperty("ant.file.type", "file");
        seen.add(source.name());
        ProjectFile file = parse(source);
        try {
            header.read(file.root(), new File(source.name()));
        } catch (BuildException e) {
            throw Exceptions.located(e, file.root().location());
        }
        for (String id : new String[] {header.name(), file.root().attribute("id")}) {
            if (id != null && !references.has(id)) {
                references.putOwn(id, project);
            }
        }
        read(source, file, Prefix.NONE);
        for (Extension extension : extensions) {
            extend(extension);
        }
        targets.markLoaded();
    }

    /** Makes the tasks that are owed an instance before any target runs. */
    public void prepare(EarlyTasks early) {
        Set<Name> names = new HashSet<>();
        for (ProjectFile file : files) {
            for (Name name : file.names()) {
                if (early.concerns(name)) {
                    names.add(name);
                }
            }
        }
        if (names.isEmpty()) {
            return;
        }
        Set<Element> done = Collections.newSetFromMap(new IdentityHashMap<>());
        for (EngineTarget target : targets.all().values()) {
            if (done.add(target.element())) {
                target.nodes().forEach(node -> early.prepare(node, names));
            }
        }
    }

    /** The main file's own descriptions, then those directly inside any target, not expanded. */
    public String description() {
        StringBuilder text =
                new StringBuilder(files.isEmpty() ? "" : files.get(0).description());
        for (ProjectFile file : files) {
            for (ProjectFile.Declaration target : file.targets()) {
                target.element().children().stream()
                        .filter(ProjectFile::isDescription)
                        .forEach(description -> text.append(description.text()));
            }
        }
        return text.toString();
    }

    /** Reads a file on behalf of a top-level {@code import} or {@code include}. */
    public void include(Source source, Inclusion how) {
        if (!seen.add(source.name()) && !how.include()) {
            project.log("Skipped already imported file:\n   " + source.name() + "\n", Project.MSG_VERBOSE);
            return;
        }
        if (depth > depthLimit) {
            throw Settings.exceeded("Files import or include each other too deeply", depthLimit, "limit.import.depth");
        }
        ProjectFile file = parse(source);
        String name = how.as() != null ? how.as() : Objects.toString(file.root().attribute("name"), "");
        if (how.include() && name.isEmpty() && !file.targets().isEmpty()) {
            name = NAMELESS;
            project.log(
                    file.root().location()
                            + "warning: this file is included but has no name, so its targets start with " + NAMELESS
                            + ". Name its project, or set \"as\" on the <include>.",
                    Project.MSG_WARN);
        }
        String own = name.isEmpty() ? "" : name + how.separator();
        String outer = prefix.carried() ? prefix.text() : "";
        if (how.include()) {
            read(source, file, new Prefix(outer + own, true, true));
        } else if (how.as() != null) {
            read(source, file, new Prefix(own, false, true));
        } else {
            read(source, file, new Prefix(outer.isEmpty() ? own : outer, false, !outer.isEmpty()));
        }
    }

    private ProjectFile parse(Source source) {
        Document document = buildFiles.parse(source, project);
        return faults != null
                ? ProjectFile.of(document.root(), this::fault)
                : document.as(ProjectFile.class, root -> ProjectFile.of(root, this::fault));
    }

    private void fault(BuildException fault) {
        if (faults == null) {
            throw fault;
        }
        faults.accept(fault);
    }

    private void read(Source source, ProjectFile file, Prefix filePrefix) {
        files.add(file);
        String name = file.root().attribute("name");
        if (name != null && !name.isEmpty()) {
            project.setUserProperty("ant.file." + name, source.name());
            project.setUserProperty("ant.file.type." + name, source.isFile() ? "file" : "url");
        }
        for (ProjectFile.Declaration declaration : file.targets()) {
            declare(declaration, filePrefix);
        }
        Prefix outer = prefix;
        prefix = filePrefix;
        depth++;
        try {
            targets.create("", file.root().with(List.of(), "", file.topLevel()), List.of())
                    .runTasks();
        } finally {
            depth--;
            prefix = outer;
        }
    }

    private void declare(ProjectFile.Declaration declaration, Prefix filePrefix) {
        String scope = filePrefix.only() ? filePrefix.text() : "";
        String name = scope.isEmpty() ? declaration.name() : scope + declaration.name();
        List<String> depends = scope.isEmpty()
                ? declaration.depends()
                : declaration.depends().stream().map(scope::concat).toList();
        Element element = declaration.element();
        EngineTarget target = targets.get(name);
        boolean taken = target != null;
        if (target != null) {
            project.log("Already defined in main or a previous import, ignore " + name, Project.MSG_VERBOSE);
        } else {
            target = targets.add(name, element, depends);
        }
        String alias = filePrefix.only() || filePrefix.text().isEmpty() ? null : filePrefix.text() + name;
        if (alias != null) {
            // As in Ant, the prefixed name of an imported target wins over any that came before it.
            targets.add(alias, element, depends);
        }
        String id = element.attribute("id");
        if (id != null && !id.isEmpty()) {
            references.putOwn(id, target);
        }
        for (String point : declaration.extensionOf()) {
            // A target that is overridden still extends the point, under its other name.
            extensions.add(new Extension(
                    point, taken && alias != null ? alias : name, declaration.onMissing(), scope, element.location()));
        }
    }

    /** Binds a target to an extension point once all files are read. */
    public void bind(String point, String target, String onMissing, Location location) {
        extensions.add(new Extension(point, target, onMissing, prefix.only() ? prefix.text() : "", location));
    }

    private void extend(Extension extension) {
        EngineTarget prefixed = targets.get(extension.prefix() + extension.point());
        EngineTarget point = prefixed != null ? prefixed : targets.get(extension.point());
        if (point == null) {
            String message = "can't add target " + extension.target() + " to extension-point " + extension.point()
                    + " because the extension-point is unknown.";
            if (extension.onMissing().equals("fail")) {
                fault(new BuildException(message, extension.location())
                        .suggesting(extension.point(), targets.all().keySet()));
            } else if (extension.onMissing().equals("warn")) {
                project.log("Warning: " + message, Project.MSG_WARN);
            }
        } else if (!point.isExtensionPoint()) {
            fault(new BuildException(
                    "referenced target " + extension.point() + " is not an extension-point", extension.location()));
        } else {
            point.addDependency(extension.target());
        }
    }
}
