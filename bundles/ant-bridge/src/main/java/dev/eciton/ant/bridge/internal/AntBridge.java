package dev.eciton.ant.bridge.internal;

import dev.eciton.api.Project;
import dev.eciton.api.library.Bridge;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Library;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/**
 * The bundle's one component. It is asked in every build, so it touches Ant's classes only through other classes,
 * which the JVM loads when a build first needs them.
 */
@Component(
        service = {Bridge.class, Library.class},
        immediate = true,
        property = "service.ranking:Integer=-1000")
public final class AntBridge implements Bridge, Library {
    private final AntHome home;
    private final StockDefinitions stock;

    @Activate
    public AntBridge(BundleContext context) {
        home = new AntHome(context);
        stock = new StockDefinitions(this, context.getBundle());
    }

    AntHome home() {
        return home;
    }

    StockDefinitions stock() {
        return stock;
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
        return home.jars();
    }

    @Override
    public ClassLoader classLoader() {
        return AntBridge.class.getClassLoader();
    }

    @Override
    public Optional<Definition> define(Request request, Project project) {
        if (request.adapter() == null && request.adaptTo() == null && !AntUsage.isIn(request.type())) {
            return Optional.empty();
        }
        return Optional.of(DeclaredDefinition.of(this, request, project));
    }

    @Override
    public void introduce(Object bean, Project project) {
        if (AntUsage.isIn(bean.getClass())) {
            Interpreter.introduce(this, bean, project);
        }
    }

    @Override
    public <T> Optional<T> instantiate(Class<?> type, Class<T> role, Project project) {
        return AntUsage.isIn(type) ? Interpreter.instantiate(this, type, role, project) : Optional.empty();
    }
}
