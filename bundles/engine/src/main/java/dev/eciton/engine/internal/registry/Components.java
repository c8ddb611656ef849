package dev.eciton.engine.internal.registry;

import dev.eciton.api.deploy.Lease;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.InactiveComponent;
import dev.eciton.api.library.Library;
import dev.eciton.engine.internal.common.Name;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Questions to the Declarative Services runtime. */
final class Components {
    private Components() {}

    /** The class of the component behind a service, found without making an instance. */
    static Optional<Class<?>> implementationOf(BundleContext context, ServiceReference<?> service, Bundle bundle) {
        return ask(context, runtime -> {
            try {
                ComponentDescriptionDTO description = service.getProperty("component.name") instanceof String name
                        ? runtime.getComponentDescriptionDTO(bundle, name)
                        : null;
                return description == null
                        ? Optional.empty()
                        : Optional.of(bundle.loadClass(description.implementationClass));
            } catch (ClassNotFoundException | IllegalStateException gone) {
                return Optional.empty();
            }
        });
    }

    /** Why a component that defines a name has no service, if there is such a component. */
    static Optional<String> whyInactive(BundleContext context, Lease lease, Name name) {
        return ask(
                context,
                runtime -> runtime.getComponentDescriptionDTOs().stream()
                        .filter(component -> lease.sees(component.bundle.id)
                                && name.local().equals(component.properties.get(ComponentDefinition.NAME))
                                && name.namespace()
                                        .equals(Name.namespaceOf(Objects.toString(
                                                component.properties.get(ComponentDefinition.NAMESPACE), ""))))
                        .findFirst()
                        .map(component -> "its component " + component.name + " in bundle "
                                + component.bundle.symbolicName + " " + state(runtime, component)));
    }

    /** The components that publish definitions and have no service. */
    static List<InactiveComponent> inactive(BundleContext context, Lease lease) {
        return ask(
                        context,
                        runtime -> Optional.of(runtime.getComponentDescriptionDTOs().stream()
                                .filter(component -> lease.sees(component.bundle.id) && publishesDefinitions(component))
                                .filter(component -> runtime.getComponentConfigurationDTOs(component).stream()
                                        .noneMatch(configuration ->
                                                configuration.service != null && configuration.failure == null))
                                .map(component -> new InactiveComponent(
                                        Name.namespaceOf(Objects.toString(
                                                component.properties.get(ComponentDefinition.NAMESPACE), "")),
                                        Objects.toString(component.properties.get(ComponentDefinition.NAME), ""),
                                        component.bundle.symbolicName + " " + component.bundle.version,
                                        "component " + component.name + " " + state(runtime, component)))
                                .toList()))
                .orElse(List.of());
    }

    private static boolean publishesDefinitions(ComponentDescriptionDTO component) {
        List<String> services = Arrays.asList(component.serviceInterfaces);
        return component.properties.containsKey(ComponentDefinition.NAME)
                || services.contains(Library.class.getName())
                || services.contains(Definition.class.getName());
    }

    private static String state(ServiceComponentRuntime runtime, ComponentDescriptionDTO component) {
        if (component.serviceInterfaces.length == 0) {
            return "provides no service; declare one, as in @Component(service = Task.class, scope = PROTOTYPE)";
        }
        for (ComponentConfigurationDTO configuration : runtime.getComponentConfigurationDTOs(component)) {
            if (configuration.unsatisfiedReferences.length > 0) {
                return "has an unsatisfied reference: "
                        + Arrays.stream(configuration.unsatisfiedReferences)
                                .map(missing -> Arrays.stream(component.references)
                                        .filter(declared -> declared.name.equals(missing.name))
                                        .map(declared -> missing.name + " needs a service " + declared.interfaceName
                                                + (missing.target == null ? "" : " " + missing.target))
                                        .findFirst()
                                        .orElse(missing.name))
                                .collect(Collectors.joining(", "));
            }
            if (configuration.failure != null) {
                return "failed to activate: "
                        + configuration.failure.lines().findFirst().orElse("");
            }
            if (configuration.state != ComponentConfigurationDTO.UNSATISFIED_CONFIGURATION) {
                return "became available only after this build began";
            }
        }
        return runtime.isComponentEnabled(component) ? "lacks its configuration" : "is disabled";
    }

    private static <T> Optional<T> ask(BundleContext context, Function<ServiceComponentRuntime, Optional<T>> question) {
        ServiceReference<ServiceComponentRuntime> reference =
                context.getServiceReference(ServiceComponentRuntime.class);
        if (reference == null) {
            return Optional.empty();
        }
        try {
            ServiceComponentRuntime runtime = context.getService(reference);
            return runtime == null ? Optional.empty() : question.apply(runtime);
        } finally {
            context.ungetService(reference);
        }
    }
}
