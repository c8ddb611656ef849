package dev.eciton.deployer.internal.hot;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceObjects;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.osgi.service.component.runtime.dto.UnsatisfiedReferenceDTO;

/** Finds out whether a started bundle's Declarative Services components can be made, by making each once. */
final class ComponentCheck {
    static final String HEADER = "Service-Component";

    private static final String CAUSE = "Caused by: ";

    private final BundleContext context;
    private final ServiceComponentRuntime runtime;
    private final Bundle bundle;
    private final boolean instantiate;
    private final Set<String> satisfied = new HashSet<>();
    private final Map<String, String> waiting = new TreeMap<>();

    /**
     * What a check found.
     *
     * @param fault why a component can never be made
     * @param satisfied the components that have all their services
     * @param waiting those that lack one, each with a filter for it
     */
    record Report(Optional<String> fault, Set<String> satisfied, Map<String, String> waiting) {
        static Report of(Optional<String> fault) {
            return new Report(fault, Set.of(), Map.of());
        }
    }

    private ComponentCheck(BundleContext context, ServiceComponentRuntime runtime, Bundle bundle, boolean instantiate) {
        this.context = context;
        this.runtime = runtime;
        this.bundle = bundle;
        this.instantiate = instantiate;
    }

    /**
     * Checks a bundle.
     *
     * @param instantiate false to load no class, which would activate a lazy bundle
     */
    static Report run(BundleContext context, Bundle bundle, boolean instantiate) {
        ServiceReference<ServiceComponentRuntime> reference =
                context.getServiceReference(ServiceComponentRuntime.class);
        ServiceComponentRuntime runtime = reference == null ? null : context.getService(reference);
        if (runtime == null) {
            return Report.of(Optional.empty());
        }
        try {
            ComponentCheck check = new ComponentCheck(context, runtime, bundle, instantiate);
            return new Report(check.firstFault(), check.satisfied, check.waiting);
        } catch (RuntimeException e) {
            // Such as a class in a package that the JVM forbids. It must fail this bundle, and not every build.
            return Report.of(Optional.of("its components cannot be made: " + e));
        } finally {
            context.ungetService(reference);
        }
    }

    private Optional<String> firstFault() {
        Collection<ComponentDescriptionDTO> components = runtime.getComponentDescriptionDTOs(bundle);
        Optional<String> fault = ComponentDescriptions.fault(
                bundle, components.stream().map(component -> component.name).collect(Collectors.toSet()));
        for (ComponentDescriptionDTO component : components) {
            if (fault.isEmpty() && runtime.isComponentEnabled(component)) {
                fault = classFault(component)
                        .or(() -> activationFault(component))
                        .map(why -> "its component " + component.name + " cannot be made: " + why);
            }
        }
        return fault;
    }

    private Optional<String> classFault(ComponentDescriptionDTO component) {
        String name = component.implementationClass;
        if (bundle.getResource(name.replace('.', '/') + ".class") == null) {
            return Optional.of("the class " + name + " is missing");
        }
        try {
            if (instantiate) {
                Class<?> type = bundle.loadClass(name);
                // Binding asks a task for its methods, which needs every type that they name.
                if (component.properties.containsKey("eciton.name") && type.getMethods().length == 0) {
                    return Optional.of(name + " is no class");
                }
            }
            return Optional.empty();
        } catch (ClassNotFoundException | LinkageError e) {
            return Optional.of(rootCause(e).toString());
        }
    }

    private static Throwable rootCause(Throwable failure) {
        return failure.getCause() == null ? failure : rootCause(failure.getCause());
    }

    private Optional<String> activationFault(ComponentDescriptionDTO component) {
        boolean made = true;
        for (ComponentConfigurationDTO configuration : runtime.getComponentConfigurationDTOs(component)) {
            if (configuration.unsatisfiedReferences.length > 0) {
                waiting.put(component.name, filterOf(component, configuration.unsatisfiedReferences[0]));
            } else if (configuration.state != ComponentConfigurationDTO.UNSATISFIED_CONFIGURATION) {
                satisfied.add(component.name);
                made &= !instantiate
                        || configuration.state != ComponentConfigurationDTO.SATISFIED
                        || make(configuration);
            }
        }
        Optional<String> failure = runtime.getComponentConfigurationDTOs(component).stream()
                .map(configuration -> configuration.failure)
                .filter(Objects::nonNull)
                .findFirst()
                .map(ComponentCheck::gist);
        return failure.isPresent() || made ? failure : Optional.of("it failed to activate");
    }

    private boolean make(ComponentConfigurationDTO configuration) {
        ServiceReference<?>[] services = bundle.getRegisteredServices();
        return services == null
                || Arrays.stream(services)
                        .filter(service -> Long.valueOf(configuration.id).equals(service.getProperty("component.id")))
                        .allMatch(this::yields);
    }

    private <S> boolean yields(ServiceReference<S> service) {
        ServiceObjects<S> objects = context.getServiceObjects(service);
        S instance = objects == null ? null : objects.getService();
        if (objects != null && instance != null) {
            objects.ungetService(instance);
        }
        return instance != null;
    }

    private static String filterOf(ComponentDescriptionDTO component, UnsatisfiedReferenceDTO missing) {
        String type = Arrays.stream(component.references)
                .filter(declared -> declared.name.equals(missing.name))
                .map(declared -> "(objectClass=" + declared.interfaceName + ")")
                .findFirst()
                .orElse("(objectClass=*)");
        return missing.target == null ? type : "(&" + type + missing.target + ")";
    }

    /** The root cause in a stack trace. */
    private static String gist(String trace) {
        return trace.substring(trace.contains(CAUSE) ? trace.lastIndexOf(CAUSE) + CAUSE.length() : 0)
                .lines()
                .findFirst()
                .orElse("");
    }
}
