package dev.eciton.engine.internal.project;

import dev.eciton.api.BuildException;
import dev.eciton.api.Location;
import dev.eciton.api.Project;
import dev.eciton.api.Target;
import dev.eciton.api.library.BeanDefinition;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Element;
import dev.eciton.api.library.Kind;
import dev.eciton.engine.internal.Settings;
import dev.eciton.engine.internal.context.Failures;
import dev.eciton.engine.internal.parse.Document;
import dev.eciton.engine.internal.parse.Source;
import dev.eciton.engine.internal.registry.Name;
import dev.eciton.engine.internal.registry.Preset;
import dev.eciton.engine.internal.run.TaskNode;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a build file and its imports into a project: their targets, then their top-level elements. */
public final class Loader {
    private final EngineProject project;
    private final Map<String, EngineTarget> targets = new LinkedHashMap<>();
    private final Set<String> seen = new HashSet<>();
    private final List<ProjectFile> files = new ArrayList<>();
    private final List<Extension> extensions = new ArrayList<>();
    private Prefix prefix = Prefix.NONE;
    private int depth;
    private @Nullable Dry dry;

    /** Takes the place of running, when a file is only checked. */
    public interface Dry {
        void topLevel(Element element, Target target);

        void fault(BuildException fault);
    }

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

    Loader(EngineProject project) {
        this.project = project;
    }

    /** The targets. They change only while the project is loading. */
    public Map<String, EngineTarget> targets() {
        return targets;
    }

    /** The main file, and those that it imports. */
    public List<ProjectFile> files() {
        return files;
    }

    /** Whether top-level elements are running now. */
    public boolean isLoading() {
        return depth > 0;
    }

    public void loadDry(File buildFile, Dry instead) {
        dry = instead;
        load(buildFile);
    }

    void load(File buildFile) {
        Source source = Source.of(
                project.resolveFile(buildFile.getPath(), project.build().getWorkingDir()));
        if (!seen.isEmpty()) {
            throw new IllegalStateException("This project has been loaded already");
        }
        if (!new File(source.name()).isFile()) {
            throw new BuildException("Buildfile: " + source.name() + " does not exist!");
        }
        project.setUserProperty("ant.file", source.name());
        project.setUserProperty("ant.file.type", "file");
        seen.add(source.name());
        ProjectFile file = parse(source);
        try {
            project.adopt(file.root(), new File(source.name()));
        } catch (BuildException e) {
            throw Failures.located(e, file.root().location());
        }
        read(source, file, Prefix.NONE);
        project.describe(project.replaceProperties(files.stream()
                .map(ProjectFile::description)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("")));
        extensions.forEach(this::extend);
        if (dry == null) {
            prepareTasks();
        }
    }

    /** Reads a file on behalf of a top-level {@code import} or {@code include}. */
    public void include(Source source, Inclusion how) {
        if (!seen.add(source.name()) && !how.include()) {
            project.log("Skipped already imported file:\n   " + source.name() + "\n", Project.MSG_VERBOSE);
            return;
        }
        int limit = project.build().settings().importDepth();
        if (depth > limit) {
            throw Settings.exceeded("Files import or include each other too deeply", limit, "limit.import.depth");
        }
        ProjectFile file = parse(source);
        String name = how.as() != null ? how.as() : Objects.toString(file.root().attribute("name"), "");
        if (how.include() && name.isEmpty() && !file.targets().isEmpty()) {
            throw new BuildException("can't include build file " + source.name()
                    + ", no as attribute has been given and the project tag doesn't specify a name attribute");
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
        Document document = project.build().parse(source, project);
        return dry != null
                ? ProjectFile.of(document.root(), this::fault)
                : document.as(ProjectFile.class, root -> ProjectFile.of(root, this::fault));
    }

    private void fault(BuildException fault) {
        if (dry == null) {
            throw fault;
        }
        dry.fault(fault);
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
            EngineTarget topLevel = new EngineTarget(
                    project, "", file.root().with(List.of(), "", List.of()), file.topLevel(), List.of());
            Dry instead = dry;
            if (instead == null) {
                topLevel.runTasks();
            } else {
                file.topLevel().forEach(element -> instead.topLevel(element, topLevel));
            }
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
        boolean taken = targets.containsKey(name);
        if (taken) {
            project.log("Already defined in main or a previous import, ignore " + name, Project.MSG_VERBOSE);
        } else {
            targets.put(name, new EngineTarget(project, name, element, element.children(), depends));
        }
        String alias = filePrefix.only() || filePrefix.text().isEmpty() ? null : filePrefix.text() + name;
        if (alias != null) {
            targets.putIfAbsent(alias, new EngineTarget(project, alias, element, element.children(), depends));
        }
        String id = element.attribute("id");
        if (id != null && !id.isEmpty()) {
            project.addReference(id, Objects.requireNonNull(targets.get(name)));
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
        EngineTarget point =
                targets.getOrDefault(extension.prefix() + extension.point(), targets.get(extension.point()));
        if (point == null) {
            String message = "can't add target " + extension.target() + " to extension-point " + extension.point()
                    + " because the extension-point is unknown.";
            if (extension.onMissing().equals("fail")) {
                fault(new BuildException(message, extension.location())
                        .suggesting(extension.point(), targets.keySet()));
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

    /** Takes steps 1 to 6 for every task on which they show. Most files have none, and are not walked. */
    private void prepareTasks() {
        Set<Name> visible = new HashSet<>();
        boolean hasIds = false;
        for (ProjectFile file : files) {
            hasIds |= file.hasIds();
            for (Name name : file.names()) {
                if (isVisibleEarly(name)) {
                    visible.add(name);
                }
            }
        }
        if (visible.isEmpty() && !hasIds) {
            return;
        }
        Set<Element> done = Collections.newSetFromMap(new IdentityHashMap<>());
        for (EngineTarget target : targets.values()) {
            if (done.add(target.element())) {
                for (TaskNode node : target.nodes()) {
                    if (needsPreparing(node.element(), visible)) {
                        node.prepareEarly();
                    }
                }
            }
        }
    }

    private boolean needsPreparing(Element element, Set<Name> visible) {
        Name name = Name.of(element);
        if (visible.contains(name)
                || (element.attribute("id") != null
                        && first(name) instanceof BeanDefinition definition
                        && definition.kind() == Kind.TASK)) {
            return true;
        }
        for (Element child : element.children()) {
            if (needsPreparing(child, visible)) {
                return true;
            }
        }
        return false;
    }

    private boolean isVisibleEarly(Name name) {
        Definition definition = first(name);
        while (definition instanceof Preset preset) {
            definition = preset.bases().get(0).definition();
        }
        return definition instanceof BeanDefinition bean && !bean.isDeferred();
    }

    private @Nullable Definition first(Name name) {
        try {
            List<Candidate> candidates = project.getDefinitions().find(name);
            return candidates.isEmpty() ? null : candidates.get(0).definition();
        } catch (BuildException brokenLibrary) {
            // It is reported when an element of that name runs.
            return null;
        }
    }
}
