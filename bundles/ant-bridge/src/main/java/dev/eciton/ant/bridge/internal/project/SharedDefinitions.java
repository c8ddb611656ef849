package dev.eciton.ant.bridge.internal.project;

import dev.eciton.ant.bridge.internal.convert.Elements;
import dev.eciton.ant.bridge.internal.convert.Exceptions;
import dev.eciton.ant.bridge.internal.convert.Locations;
import dev.eciton.ant.bridge.internal.definition.AntDefinition;
import dev.eciton.ant.bridge.internal.definition.ClassTypeDefinition;
import dev.eciton.ant.bridge.internal.definition.DeclaredDefinition;
import dev.eciton.ant.bridge.internal.definition.StockDefinition;
import dev.eciton.api.Location;
import dev.eciton.api.library.BeanDefinition;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Element;
import dev.eciton.api.library.ElementDefinition;
import dev.eciton.api.library.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.tools.ant.AntTypeDefinition;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.ComponentHelper;
import org.apache.tools.ant.DefaultDefinitions;
import org.apache.tools.ant.ProjectHelper;
import org.apache.tools.ant.Task;
import org.apache.tools.ant.TaskContainer;
import org.apache.tools.ant.UnknownElement;
import org.apache.tools.ant.taskdefs.PreSetDef;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the names that Ant's code asks for in the engine's registry. A container's child goes back to the engine
 * when it is performed. Code that asks for an object gets Ant's class of that name, since it will cast it, and gets
 * a native definition only if the build made it or Ant has none.
 */
final class SharedDefinitions extends ComponentHelper {
    private final SharedProject project;
    private final Set<UnknownElement> delegated =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
    private final Map<Class<?>, String> names = new ConcurrentHashMap<>();
    private boolean attributesDefined;

    SharedDefinitions(SharedProject project) {
        this.project = project;
        setProject(project);
    }

    /** Decides, as a node is about to be performed, whether the engine is to resolve and run it. */
    boolean delegate(UnknownElement node) {
        if (node.getRealThing() != null) {
            return node.getRealThing() instanceof RunByEngine || node.getRealThing() instanceof DelegatingTask;
        }
        if (node instanceof DefinedElement
                || (Locations.elementAt(node.getLocation()) == null && isWantedAsObject(node))) {
            return false;
        }
        delegated.add(node);
        return true;
    }

    /** A builder such as Groovy's makes nodes in code, and gives types and its own definitions to its script. */
    private boolean isWantedAsObject(UnknownElement node) {
        return candidates(Elements.namespace(node.getNamespace()), node.getTag()).stream()
                .map(Candidate::definition)
                .filter(definition -> definition.kind() != Kind.COMPONENT)
                .limit(1)
                .anyMatch(winner -> winner.kind() == Kind.TYPE || winner instanceof DeclaredDefinition);
    }

    @Override
    public @Nullable Object createComponent(UnknownElement node, String namespace, String name) {
        AntTypeDefinition antType = null;
        if (node instanceof DefinedElement defined) {
            antType = defined.definition().antType(project.build());
        } else if (!delegated.remove(node)) {
            antType = getDefinition(name);
        }
        boolean own = antType != null && !RunByEngine.class.isAssignableFrom(ClassTypeDefinition.typeOf(antType));
        if (antType != null && own) {
            announce(node, ClassTypeDefinition.typeOf(antType));
        }
        Object made = antType != null && own ? create(antType) : new DelegatingTask(node, project);
        if (made instanceof Task task) {
            task.setProject(project);
            task.setLocation(node.getLocation());
            task.setTaskType(node.getTaskType() == null ? name : node.getTaskType());
            task.setTaskName(node.getTaskName());
            task.setOwningTarget(node.getOwningTarget());
            task.init();
        }
        return made;
    }

    /** Says under {@code -verbose} that an element is Ant's, and those inside it, unless they go back to the engine. */
    private void announce(UnknownElement node, Class<?> type) {
        Set<String> nested = new LinkedHashSet<>();
        if (!TaskContainer.class.isAssignableFrom(type)) {
            addNamesBelow(node, nested);
        }
        project.eciton()
                .log(
                        Locations.forEciton(node.getLocation()) + nameOf(node) + " runs on the Ant bridge, as "
                                + type.getName() + (nested.isEmpty() ? "" : ", with " + String.join(", ", nested)),
                        org.apache.tools.ant.Project.MSG_VERBOSE);
    }

    private static void addNamesBelow(UnknownElement node, Set<String> found) {
        for (UnknownElement child : Objects.requireNonNullElse(node.getChildren(), List.<UnknownElement>of())) {
            found.add(nameOf(child));
            addNamesBelow(child, found);
        }
    }

    private static String nameOf(UnknownElement node) {
        return "<" + Objects.requireNonNullElse(node.getQName(), node.getTag()) + ">";
    }

    @Override
    public @Nullable Object createComponent(String name) {
        AntTypeDefinition antType = getDefinition(name);
        return antType == null ? null : create(antType);
    }

    private Object create(AntTypeDefinition antType) {
        names.put(ClassTypeDefinition.typeOf(antType), antType.getName());
        return antType.create(project);
    }

    @Override
    public @Nullable Task createTask(String name) {
        AntTypeDefinition antType = getDefinition(name);
        if (antType == null || !Task.class.isAssignableFrom(antType.getExposedClass(project))) {
            return null;
        }
        Task task = (Task) create(antType);
        task.setTaskType(name);
        task.setTaskName(name);
        return task;
    }

    @Override
    public @Nullable Class<?> getComponentClass(String name) {
        AntTypeDefinition antType = getDefinition(name);
        return antType == null ? null : antType.getExposedClass(project);
    }

    @Override
    public @Nullable AntTypeDefinition getDefinition(String name) {
        return allOf(name).stream()
                .filter(antType -> !antType.isRestrict())
                .findFirst()
                .orElse(null);
    }

    @Override
    public @Nullable List<AntTypeDefinition> getRestrictedDefinitions(String name) {
        if (isForAttributes(name)) {
            defineAttributes();
            return super.getRestrictedDefinitions(name);
        }
        List<AntTypeDefinition> found =
                allOf(name).stream().filter(AntTypeDefinition::isRestrict).toList();
        return found.isEmpty() ? null : found;
    }

    /** All that a name can stand for in Ant's code, the preferred first. */
    List<AntTypeDefinition> allOf(String component) {
        String namespace = Elements.namespace(ProjectHelper.extractUriFromComponentName(component));
        String name = ProjectHelper.extractNameFromComponentName(component);
        List<AntTypeDefinition> found = new ArrayList<>();
        presetOf(namespace, name).ifPresent(found::add);
        found.addAll(withoutPresets(namespace, name));
        return withoutHidden(found);
    }

    /** Ant's form of a type's preset, which it applies as it configures an element. A task's is the engine's to run. */
    private Optional<AntTypeDefinition> presetOf(String namespace, String name) {
        List<Candidate> candidates = candidates(namespace, name);
        if (candidates.isEmpty() || !isTypePreset(candidates.get(0).definition())) {
            return Optional.empty();
        }
        Element template = project.eciton()
                .getDefinitions()
                .applyPresets(new Element(namespace, name, name, List.of(), "", List.of(), Location.UNKNOWN_LOCATION));
        return withoutPresets(template.namespace(), template.name()).stream()
                .findFirst()
                .map(base -> {
                    AntTypeDefinition preset = new PreSetDef.PreSetDefinition(
                            base,
                            Elements.node(template, project, project.targets().of(null)));
                    preset.setName(ProjectHelper.genComponentName(namespace, name));
                    return preset;
                });
    }

    private static boolean isTypePreset(Definition definition) {
        return definition.kind() != Kind.TASK
                && !(definition instanceof BeanDefinition)
                && !(definition instanceof ElementDefinition);
    }

    private List<AntTypeDefinition> withoutPresets(String namespace, String name) {
        List<Definition> stock = project.stock().all(namespace, name);
        List<AntTypeDefinition> found = new ArrayList<>();
        for (Candidate candidate : candidates(namespace, name)) {
            Definition definition = candidate.definition();
            if (definition instanceof DeclaredDefinition declared) {
                found.add(declared.antType(project.build()));
            } else if (!(definition instanceof StockDefinition)
                    && !isTypePreset(definition)
                    && (stock.isEmpty() || candidate.ranking() == Integer.MAX_VALUE)) {
                found.addAll(NativeTypeDefinition.allFor(definition, project));
            }
        }
        for (Definition definition : stock) {
            found.add(((AntDefinition) definition).antType(project.build()));
        }
        return found;
    }

    /** Ant calls two components that fit the same parent ambiguous, so a redefinition has to hide what it replaces. */
    private List<AntTypeDefinition> withoutHidden(List<AntTypeDefinition> antTypes) {
        Set<String> seen = new HashSet<>();
        return antTypes.stream()
                .filter(antType -> seen.add(antType.isRestrict() ? antType.getClassName() : ""))
                .toList();
    }

    private List<Candidate> candidates(String namespace, String name) {
        return Exceptions.callEciton(() -> project.eciton().getDefinitions().find(namespace, name));
    }

    /** The definitions behind {@code ant:if} and its like, which only Ant's configuration code uses. */
    private static boolean isForAttributes(String name) {
        return name.startsWith("ant:") || name.startsWith(ProjectHelper.nsToComponentName(""));
    }

    private synchronized void defineAttributes() {
        if (!attributesDefined) {
            attributesDefined = true;
            new DefaultDefinitions(this).execute();
        }
    }

    @Override
    public void addTaskDefinition(String name, Class<?> type) {
        checkTaskClass(type);
        addDataTypeDefinition(new ClassTypeDefinition("", name, Kind.TASK, type));
    }

    @Override
    public void addDataTypeDefinition(String name, Class<?> type) {
        addDataTypeDefinition(new ClassTypeDefinition("", name, Kind.TYPE, type));
    }

    @Override
    public void addDataTypeDefinition(AntTypeDefinition antType) {
        if (isForAttributes(antType.getName())) {
            super.addDataTypeDefinition(antType);
        } else {
            Exceptions.runEciton(() -> project.eciton()
                    .getDefinitions()
                    .define(DeclaredDefinition.of(project.stock().interpreter(), project, antType)));
        }
    }

    @Override
    public void initDefaultDefinitions() {}

    @Override
    public Hashtable<String, AntTypeDefinition> getAntTypeTable() {
        Hashtable<String, AntTypeDefinition> table = new Hashtable<>();
        for (Candidate candidate : project.eciton().getDefinitions().all()) {
            String name = ProjectHelper.genComponentName(
                    candidate.definition().namespace(), candidate.definition().name());
            try {
                table.computeIfAbsent(name, this::getDefinition);
            } catch (BuildException | LinkageError e) {
                project.log("Leaving out " + name + ": " + e.getMessage(), org.apache.tools.ant.Project.MSG_DEBUG);
            }
        }
        return table;
    }

    @Override
    public Hashtable<String, Class<?>> getTaskDefinitions() {
        return classes(true);
    }

    @Override
    public Hashtable<String, Class<?>> getDataTypeDefinitions() {
        return classes(false);
    }

    private Hashtable<String, Class<?>> classes(boolean tasks) {
        Hashtable<String, Class<?>> classes = new Hashtable<>();
        getAntTypeTable().forEach((name, antType) -> {
            if (Task.class.isAssignableFrom(antType.getExposedClass(project)) == tasks) {
                classes.put(name, ClassTypeDefinition.typeOf(antType));
            }
        });
        return classes;
    }

    @Override
    public String getElementName(Object element, boolean brief) {
        String name = names.get(element.getClass());
        if (name == null) {
            name = project.stock().published().stream()
                    .filter(definition -> ((StockDefinition) definition)
                            .className()
                            .equals(element.getClass().getName()))
                    .map(Definition::name)
                    .findFirst()
                    .orElse(null);
        }
        if (name == null) {
            return super.getElementName(element, brief);
        }
        return brief ? name : "The <" + name + "> type";
    }
}
