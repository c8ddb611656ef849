package dev.eciton.ant.bridge.internal;

import dev.eciton.ant.bridge.internal.definition.StockDefinitions;
import dev.eciton.ant.bridge.internal.home.AntHome;
import dev.eciton.ant.bridge.internal.loading.AntBundleLoader;
import dev.eciton.ant.bridge.internal.loading.AntUsage;
import dev.eciton.ant.bridge.internal.loading.BuildLoader;
import dev.eciton.ant.bridge.internal.loading.SystemProperties;
import dev.eciton.ant.bridge.internal.runtime.ThreadContext;
import dev.eciton.api.Project;
import dev.eciton.api.library.Bridge;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Library;
import dev.eciton.deployer.spi.AntClasses;
import dev.eciton.deployer.spi.AntLoaders;
import dev.eciton.deployer.spi.BundleClasses;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/**
 * The bundle's one component. It is asked in every build, so it touches Ant's classes only through other classes,
 * which the JVM loads when a build first needs them.
 */
@Component(
        service = {Bridge.class, Library.class, AntLoaders.class},
        immediate = true,
        property = {"service.ranking:Integer=-1000", Library.STOCK + "=true"})
public final class AntBridge implements Bridge, Library, AntLoaders {
    private final AntHome home;
    private final StockDefinitions stock;
    private @Nullable BuildLoader shared;

    @Activate
    public AntBridge(BundleContext context) {
        home = new AntHome(context);
        stock = new StockDefinitions(this::interpreter, context.getBundle());
    }

    @Deactivate
    public synchronized void stop() {
        if (shared != null) {
            shared.close();
        }
    }

    private ProjectInterpreter interpreter() {
        return new ProjectInterpreter(stock);
    }

    @Override
    public List<Definition> find(String namespace, String name) {
        return stock.published(namespace, name);
    }

    @Override
    public List<Definition> definitions() {
        return stock.published();
    }

    @Override
    public Map<String, String> properties() {
        return home.properties();
    }

    @Override
    public List<Path> classPath() {
        List<Path> jars = new ArrayList<>(home.jars());
        jars.addAll(home.addedJars());
        return jars;
    }

    @Override
    public ClassLoader classLoader() {
        return shared().loader();
    }

    @Override
    public Optional<Definition> define(Request request, Project project) {
        if (request.adapter() == null && request.adaptTo() == null && !AntUsage.isIn(request.type())) {
            return Optional.empty();
        }
        return Optional.of(interpreter().define(request, project));
    }

    @Override
    public void introduce(Object bean, Project project) {
        if (AntUsage.isIn(bean.getClass())) {
            interpreter().introduce(bean, project);
        }
    }

    @Override
    public <T> Optional<T> instantiate(Class<?> type, Class<T> role, Project project) {
        return AntUsage.isIn(type) ? interpreter().instantiate(type, role, project) : Optional.empty();
    }

    @Override
    public AntClasses shared() {
        return sharedLoader();
    }

    private synchronized BuildLoader sharedLoader() {
        if (shared == null) {
            shared = BuildLoader.shared(home.jars(), new SystemProperties(home.ownsProcess(), home.properties()));
        }
        return shared;
    }

    @Override
    public AntClasses open() {
        return sharedLoader().forBuild(home.addedJars());
    }

    @Override
    public ClassLoader current() {
        ThreadContext.Scope scope = ThreadContext.current();
        return scope == null ? classLoader() : scope.build().loader().loader();
    }

    @Override
    public ClassLoader newLoader(BundleClasses classes, ClassLoader parent) {
        return AntBundleLoader.of(classes, parent);
    }
}
