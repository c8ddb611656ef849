package dev.eciton.engine.internal;

import dev.eciton.api.Project;
import dev.eciton.api.deploy.DeployedLibrary;
import dev.eciton.api.library.Bridge;
import dev.eciton.engine.internal.build.EngineBuild;
import dev.eciton.engine.internal.project.EngineProject;
import dev.eciton.engine.internal.registry.Snapshot;

/** Makes and sets up the project that a build starts with. */
final class FirstProject {
    private FirstProject() {}

    /** It has the request's listeners already, so that they hear if opening fails. */
    static EngineProject create(EngineBuild build) {
        EngineProject project = new EngineProject(build, null);
        build.request().listeners().forEach(project::addBuildListener);
        build.request().inputHandler().ifPresent(project::setInputHandler);
        return project;
    }

    /** Opens the build, and gives the project what the registry and the request hold for it. */
    static void open(EngineBuild build, EngineProject project) {
        Snapshot snapshot = build.open(project.events());
        for (Bridge bridge : snapshot.bridges()) {
            build.builtInProperties().putAll(bridge.properties());
            bridge.properties().forEach(project::setDerivedProperty);
        }
        build.request().properties().forEach(project::setUserProperty);
        snapshot.listeners().forEach(project::addBuildListener);
        build.request().setUps().forEach(step -> step.accept(project));
        build.checkSettings();
    }

    static void warnOfLibraries(EngineBuild build, Project project) {
        for (DeployedLibrary library : build.snapshot().lease().libraries()) {
            library.problem().ifPresent(problem -> project.log(problem, Project.MSG_WARN));
        }
    }
}
