package dev.eciton.engine.internal.registry;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.library.BeanDefinition;
import dev.eciton.api.library.Defines;
import dev.eciton.api.library.Kind;
import dev.eciton.api.library.Trait;
import dev.eciton.engine.internal.common.Name;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceObjects;
import org.osgi.framework.ServiceReference;

/** One build's definition for a component that carries {@link Defines}. */
final class ComponentDefinition implements BeanDefinition {
    static final String NAME = Defines.PREFIX_ + "name";
    static final String NAMESPACE = Defines.PREFIX_ + "namespace";

    private final BundleContext context;
    private final ServiceReference<?> reference;
    private final @Nullable ServiceObjects<?> objects;
    private final Bundle bundle;
    private final String name;
    private final String namespace;
    private final Kind kind;
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private volatile @Nullable Class<?> type;

    ComponentDefinition(BundleContext context, ServiceReference<?> reference, Bundle bundle) {
        this.context = context;
        this.reference = reference;
        this.objects = context.getServiceObjects(reference);
        this.bundle = bundle;
        this.name = String.valueOf(reference.getProperty(NAME));
        this.namespace = Name.namespaceOf(Objects.toString(reference.getProperty(NAMESPACE), ""));
        String declared = String.valueOf(reference.getProperty(Defines.PREFIX_ + "kind"));
        this.kind = declared.equalsIgnoreCase("TYPE")
                ? Kind.TYPE
                : declared.equalsIgnoreCase("COMPONENT") ? Kind.COMPONENT : Kind.TASK;
        Object listed = reference.getProperty(Defines.PREFIX_ + "traits");
        Collection<?> names = listed instanceof Object[] many
                ? Arrays.asList(many)
                : listed instanceof Collection<?> many ? many : Collections.singleton(listed);
        for (Trait trait : Trait.values()) {
            if (names.contains(trait.name())) {
                traits.add(trait);
            }
        }
    }

    @Override
    public Set<Trait> traits() {
        return Collections.unmodifiableSet(traits);
    }

    @Override
    public String namespace() {
        return namespace;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public Class<?> type() {
        Class<?> known = type;
        if (known == null) {
            known = Components.implementationOf(context, reference, bundle).orElseGet(this::typeOfSample);
            type = known;
        }
        return known;
    }

    private Class<?> typeOfSample() {
        List<AutoCloseable> returns = new ArrayList<>();
        Class<?> sampled = take(returns::add).getClass();
        Snapshot.giveBack(returns);
        return sampled;
    }

    @Override
    public Object newInstance(Project project) {
        return take(project.getBuild()::onClose);
    }

    private Object take(Consumer<AutoCloseable> returns) {
        if (!Constants.SCOPE_PROTOTYPE.equals(reference.getProperty(Constants.SERVICE_SCOPE))) {
            throw new BuildException("<" + name + "> of bundle " + bundle.getSymbolicName()
                            + " is a shared service, but each element needs an instance of its own")
                    .withHint("Declare the component with scope = ServiceScope.PROTOTYPE.");
        }
        Object instance = objects == null ? null : Snapshot.borrow(objects, returns);
        if (instance == null) {
            throw new BuildException("Cannot create <" + name + ">: "
                    + (StoppedBundles.isRunning(bundle)
                            ? "its component in bundle " + bundle.getSymbolicName()
                                    + " failed to activate or lost a service that it needs"
                            : "the bundle " + bundle.getSymbolicName() + " was stopped"));
        }
        return instance;
    }
}
