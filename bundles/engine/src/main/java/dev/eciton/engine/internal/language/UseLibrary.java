package dev.eciton.engine.internal.language;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.api.deploy.DeployedLibrary;
import dev.eciton.api.library.Candidate;
import dev.eciton.engine.internal.common.Name;
import dev.eciton.engine.internal.context.AntlibScope;
import dev.eciton.engine.internal.parse.Source;
import dev.eciton.engine.internal.registry.Antlibs;
import dev.eciton.engine.internal.registry.DefinitionTable;
import dev.eciton.engine.internal.registry.Snapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;

@Doc("Chooses one version of an installed library for this project, or fetches one by its coordinates.")
public final class UseLibrary extends Task {
    private @Nullable String name;
    private @Nullable String coordinates;
    private @Nullable VersionRange versions;
    private @Nullable String uri;

    /** One installed version, and how to make its definitions the project's own. */
    private record Offer(String library, Version version, Runnable use) {}

    @Doc("The library's symbolic name, or a namespace that it serves, such as antlib:com.example.")
    public void setName(String name) {
        this.name = name;
    }

    @Doc("An OSGi version range, such as [1.2,2). A single version means that or any later one.")
    public void setVersion(VersionRange range) {
        versions = range;
    }

    @Doc("A Maven artifact to use with its dependencies, as group:artifact:version. It need not be installed.")
    public void setCoordinates(String artifact) {
        coordinates = artifact;
    }

    @Doc("The XML namespace in which to use the library. By default it keeps its own.")
    public void setUri(String namespace) {
        uri = Name.namespaceOf(namespace);
    }

    @Override
    public void execute() {
        if (coordinates != null && (name != null || versions != null)) {
            throw new BuildException(
                    "<" + getTaskName() + "> takes \"coordinates\", or \"name\" and \"version\", but not both");
        } else if (coordinates != null) {
            fetch(coordinates);
        } else if (name != null) {
            choose(name, versions == null ? new VersionRange("0") : versions);
        } else {
            throw new BuildException("<" + getTaskName() + "> needs the attribute \"name\" or \"coordinates\"");
        }
    }

    private void fetch(String artifact) {
        getProject().getBuild().getRecorder().incomplete("uses Maven's repositories");
        Snapshot snapshot = LanguageContext.of(getProject()).definitions().snapshot();
        DeployedLibrary library = snapshot.lease().use(artifact, this::log);
        log("Using " + library.name() + " " + library.version() + " from " + library.file(), Project.MSG_VERBOSE);
        snapshot.antlibs().of(library).forEach(this::use);
        snapshot.include(library, getProject()::addBuildListener).forEach(this::use);
    }

    private void use(Candidate candidate) {
        Name own = Name.of(candidate.definition());
        LanguageContext.of(getProject())
                .definitions()
                .choose(new Name(namespace(own.namespace()), own.local()), candidate);
    }

    private void use(Antlibs.Antlib antlib) {
        LanguageContext context = LanguageContext.of(getProject());
        DefinitionTable definitions = context.definitions();
        AntlibScope scope = new AntlibScope(
                antlib.classes(),
                definition ->
                        definitions.choose(Name.of(definition), definitions.candidateOf(definition, antlib.label())));
        context.antlibs().read(Source.of(antlib.url()), namespace(antlib.namespace()), scope);
    }

    private void choose(String name, VersionRange range) {
        Set<String> known = new TreeSet<>();
        List<Offer> offers = offers(name, known);
        Offer best = offers.stream()
                .filter(offer -> range.includes(offer.version()))
                .max(Comparator.comparing(Offer::version))
                .orElse(null);
        if (best != null) {
            log("Using " + best.library() + " " + best.version(), Project.MSG_VERBOSE);
            offers.stream()
                    .filter(offer -> offer.library().equals(best.library())
                            && offer.version().equals(best.version()))
                    .forEach(offer -> offer.use().run());
        } else if (offers.isEmpty()) {
            throw new BuildException("No library " + name + " is installed").suggesting(name, known);
        } else {
            throw new BuildException("No version of " + name + " is in the range " + range + "; installed: "
                    + offers.stream()
                            .map(Offer::version)
                            .distinct()
                            .sorted()
                            .map(Version::toString)
                            .collect(Collectors.joining(", ")));
        }
    }

    private List<Offer> offers(String wanted, Set<String> known) {
        Snapshot snapshot = LanguageContext.of(getProject()).definitions().snapshot();
        List<Offer> offers = new ArrayList<>();
        for (Snapshot.Release release : snapshot.releases()) {
            known.add(release.name());
            List<Candidate> served = release.candidates().stream()
                    .filter(candidate -> release.name().equals(wanted)
                            || candidate.definition().namespace().equals(wanted))
                    .toList();
            if (!served.isEmpty()) {
                offers.add(new Offer(release.name(), release.version(), () -> served.forEach(this::use)));
            }
        }
        Set<String> namespaces = snapshot.antlibs().deployedNamespaces();
        known.addAll(namespaces);
        namespaces.add(wanted);
        for (String namespace : namespaces) {
            for (Antlibs.Antlib antlib : snapshot.antlibs().serving(namespace)) {
                known.add(antlib.library());
                if (antlib.library().equals(wanted) || namespace.equals(wanted)) {
                    offers.add(new Offer(antlib.library(), antlib.version(), () -> use(antlib)));
                }
            }
        }
        return offers;
    }

    private String namespace(String own) {
        return uri == null ? own : uri;
    }
}
