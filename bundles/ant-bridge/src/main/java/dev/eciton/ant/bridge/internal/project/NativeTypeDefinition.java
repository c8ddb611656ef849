package dev.eciton.ant.bridge.internal.project;

import dev.eciton.ant.bridge.internal.convert.Converter;
import dev.eciton.ant.bridge.internal.convert.ElementBuilder;
import dev.eciton.ant.bridge.internal.convert.Exceptions;
import dev.eciton.ant.bridge.internal.loading.AntUsage;
import dev.eciton.api.library.BeanDefinition;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Element;
import dev.eciton.api.library.ElementDefinition;
import dev.eciton.api.library.Kind;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.tools.ant.AntTypeDefinition;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.DynamicConfiguratorNS;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.ProjectHelper;
import org.jspecify.annotations.Nullable;

/** Lets a native definition be nested in one of Ant's elements, as a task or in each of Ant's roles that it fits. */
final class NativeTypeDefinition extends AntTypeDefinition {
    private final Supplier<Object> factory;

    /** What a stand-in implements beside its roles, so that Ant gives it any content. */
    public interface Content extends DynamicConfiguratorNS {
        void addText(String text);
    }

    private NativeTypeDefinition(Definition definition, Class<?> type, boolean nestedOnly, Supplier<Object> factory) {
        this.factory = factory;
        setName(ProjectHelper.genComponentName(definition.namespace(), definition.name()));
        setClass(type);
        setRestrict(nestedOnly);
    }

    static List<AntTypeDefinition> allFor(Definition definition, SharedProject project) {
        List<AntTypeDefinition> antTypes = new ArrayList<>();
        if (definition.kind() == Kind.TASK && definition instanceof ElementDefinition) {
            antTypes.add(new NativeTypeDefinition(
                    definition, NativeMacro.class, false, () -> new NativeMacro(definition, project)));
        } else if (definition.kind() == Kind.TASK) {
            antTypes.add(new NativeTypeDefinition(
                    definition,
                    NativeTask.class,
                    false,
                    () -> new NativeTask(new ElementBuilder(definition.namespace(), definition.name()), project)));
        }
        Map<Class<?>, Class<?>> roles = Converter.interfaces();
        roles.values().removeIf(role -> !project.eciton().getDefinitions().fits(definition, role));
        if (!roles.isEmpty()) {
            Class<?>[] interfaces = Stream.concat(Stream.of(Content.class), roles.keySet().stream())
                    .toArray(Class<?>[]::new);
            Supplier<Object> factory = () -> Proxy.newProxyInstance(
                    Content.class.getClassLoader(), interfaces, new StandIn(definition, roles, project));
            antTypes.add(new NativeTypeDefinition(
                    definition, factory.get().getClass(), definition.kind() != Kind.TYPE, factory));
        }
        if (definition instanceof BeanDefinition bean && !AntUsage.isNative(bean.type())) {
            // A plain bean uses neither API, and may be written to be nested in a class that uses Ant's.
            antTypes.add(new NativeTypeDefinition(
                    definition, bean.type(), definition.kind() != Kind.TYPE, () -> bean.newInstance(project.eciton())));
        }
        return antTypes;
    }

    @Override
    public Object create(Project project) {
        return factory.get();
    }

    /** Collects its content while Ant configures it, and has the engine make the real object when it is first used. */
    private static final class StandIn implements InvocationHandler {
        private final ElementBuilder content;
        private final Map<Class<?>, Class<?>> roles;
        private final SharedProject project;
        private final dev.eciton.api.Location location;
        private final Map<Class<?>, Object> made = new ConcurrentHashMap<>();

        StandIn(Definition definition, Map<Class<?>, Class<?>> roles, SharedProject project) {
            this.content = new ElementBuilder(definition.namespace(), definition.name());
            this.roles = roles;
            this.project = project;
            dev.eciton.api.Task current = project.eciton().getCurrentTask();
            this.location = current == null ? dev.eciton.api.Location.UNKNOWN_LOCATION : current.getLocation();
        }

        @Override
        public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
            Class<?> owner = method.getDeclaringClass();
            try {
                if (owner == Object.class) {
                    return method.getName().equals("equals")
                            ? (Object) (proxy == arguments[0])
                            : method.invoke(this, arguments);
                }
                if (owner.isAssignableFrom(Content.class)) {
                    return ElementBuilder.class
                            .getMethod(method.getName(), method.getParameterTypes())
                            .invoke(content, arguments);
                }
                if (method.getName().startsWith("set")) {
                    String attribute = method.getName().substring("set".length()); // a mapper's from and to
                    content.setDynamicAttribute("", attribute, attribute, String.valueOf(arguments[0]));
                    return null;
                }
                return method.invoke(real(owner), arguments);
            } catch (InvocationTargetException e) {
                throw e.getCause();
            }
        }

        private Object real(Class<?> owner) {
            Class<?> antRole = roles.keySet().stream()
                    .filter(owner::isAssignableFrom)
                    .findFirst()
                    .orElseThrow();
            Object known = made.get(antRole);
            if (known != null) {
                return known;
            }
            Element element = content.at(location);
            Class<?> role = Objects.requireNonNull(roles.get(antRole));
            Object created = Exceptions.callEciton(
                            () -> project.eciton().getDefinitions().create(element, role))
                    .orElseThrow(() -> new BuildException("<" + element.name() + "> is not a " + role.getSimpleName()));
            Object converted = project.converter().asAnt(created, antRole);
            return Objects.requireNonNullElse(made.putIfAbsent(antRole, converted), converted);
        }
    }
}
