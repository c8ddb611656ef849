package dev.eciton.engine.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.deploy.Deployer;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.api.engine.Engine;
import dev.eciton.api.engine.Finding;
import dev.eciton.api.engine.RunningBuild;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Library;
import dev.eciton.engine.internal.build.EngineBuild;
import dev.eciton.engine.internal.build.EngineResources;
import dev.eciton.engine.internal.build.SharedStates;
import dev.eciton.engine.internal.common.Settings;
import dev.eciton.engine.internal.context.ThreadRegistry;
import dev.eciton.engine.internal.introspect.BeanModels;
import dev.eciton.engine.internal.language.Augment;
import dev.eciton.engine.internal.language.LanguageLibrary;
import dev.eciton.engine.internal.parse.Documents;
import dev.eciton.engine.internal.project.EngineProject;
import dev.eciton.engine.internal.registry.Whiteboard;
import dev.eciton.engine.internal.streams.SystemStreams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Dictionary;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;

/** The engine. It holds what outlives a build: the whiteboard, the parsed files and the models of classes. */
@Component(service = Engine.class, immediate = true, configurationPid = "dev.eciton.engine")
public final class EngineService implements Engine {
    private final BundleContext context;
    private final Deployer deployer;
    private final Whiteboard whiteboard;
    private final BeanModels models = new BeanModels();
    private final ThreadRegistry threads = new ThreadRegistry();
    private final SystemStreams streams = new SystemStreams(threads);
    private final SharedStates sharedStates = new SharedStates();
    private final AtomicLong ids = new AtomicLong();
    private final List<BuildRun> running = new CopyOnWriteArrayList<>();
    private final List<ServiceRegistration<?>> language;
    private volatile EngineResources resources;

    @Activate
    public EngineService(BundleContext context, @Reference Deployer deployer, Map<String, Object> configuration) {
        this.context = context;
        this.deployer = deployer;
        this.whiteboard = new Whiteboard(context);
        this.resources = resources(configuration);
        Dictionary<String, Object> stock = FrameworkUtil.asDictionary(Map.of(Library.STOCK, true));
        // Not components of their own, because each component costs start-up time.
        this.language = List.of(
                context.registerService(Library.class, new LanguageLibrary(), stock),
                context.registerService(Definition.class, new Augment(), stock));
    }

    @Modified
    void reconfigure(Map<String, Object> configuration) {
        resources = resources(configuration);
    }

    private EngineResources resources(Map<String, Object> configuration) {
        Settings settings = Settings.of(Map.of());
        BuildException fault = null;
        try {
            settings = Settings.of(configuration);
        } catch (BuildException e) {
            fault = e;
        }
        return new EngineResources(
                context,
                deployer,
                whiteboard,
                models,
                threads,
                streams,
                settings,
                fault,
                new Documents(settings),
                sharedStates);
    }

    @Deactivate
    void stop() {
        running.forEach(run -> run.cancel(whyStopping()));
        language.forEach(ServiceRegistration::unregister);
        whiteboard.close();
    }

    private String whyStopping() {
        String stopping = Arrays.stream(context.getBundles())
                .filter(bundle -> bundle.getState() == Bundle.STOPPING)
                .map(bundle -> "bundle " + bundle.getSymbolicName())
                .collect(Collectors.joining(" and "));
        return stopping.isEmpty()
                ? "the engine in bundle " + context.getBundle().getSymbolicName() + " was deactivated"
                : "the container stopped " + stopping;
    }

    @Override
    public RunningBuild start(BuildRequest request) {
        BuildRun run = new BuildRun(new EngineBuild(ids.incrementAndGet(), request, resources), running::remove);
        running.add(run);
        run.start();
        return run;
    }

    @Override
    public List<RunningBuild> builds() {
        return List.copyOf(running);
    }

    @Override
    public <T> T inspect(BuildRequest request, Function<Project, T> inspection) {
        return withProject(request, inspection::apply);
    }

    @Override
    public List<Finding> check(BuildRequest request) {
        return withProject(request.toBuilder().option("check", "").build(), project -> project.check(request));
    }

    private <T> T withProject(BuildRequest request, Function<EngineProject, T> work) {
        EngineBuild build = new EngineBuild(ids.incrementAndGet(), request, resources);
        List<T> result = new ArrayList<>();
        try {
            EngineProject project = FirstProject.create(build);
            project.events().inProject(() -> {
                FirstProject.open(build, project);
                FirstProject.warnOfLibraries(build, project);
                result.add(work.apply(project));
            });
            return result.get(0);
        } finally {
            build.close();
        }
    }
}
