package dev.eciton.ant.bridge.internal;

import dev.eciton.ant.bridge.internal.convert.Elements;
import dev.eciton.ant.bridge.internal.convert.Failures;
import dev.eciton.ant.bridge.internal.convert.Locations;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.tools.ant.AntTypeDefinition;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.ComponentHelper;
import org.apache.tools.ant.DefaultDefinitions;
import org.apache.tools.ant.ProjectHelper;
import org.apache.tools.ant.Task;
import org.apache.tools.ant.UnknownElement;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the names that Ant's code asks for in the engine's registry. A container's child goes back to the engine
 * when it is performed. Code that asks for an object gets Ant's class of that name, since it will cast it, and gets
 * a native definition only if the build made it or Ant has none.
 */
final class SharedDefinitions extends ComponentHelper {
    private final SharedProject project;
    private final Set<UnknownElement> handedBack =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
    private final Map<Class<?>, String> names = new ConcurrentHashMap<>();
    private boolean attributesDefined;

    SharedDefinitions(SharedProject project) {
        this.project = project;
        setProject(project);
    }

    /** Decides, as a node is about to be performed, whether the engine is to resolve and run it. */
    boolean handBack(UnknownElement node) {
        if (node.getRealThing() != null) {
            return node.getRealThing() instanceof NativeTask || node.getRealThing() instanceof HandedBack;
        }
        if (node instanceof DefinedElement
                || (Locations.elementAt(node.getLocation()) == null && isWantedAsObject(node))) {
            return false;
        }
        handedBack.add(node);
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
        AntTypeDefinition recipe = null;
        if (node instanceof DefinedElement defined) {
            recipe = defined.definition().recipe(project.build());
        } else if (!handedBack.remove(node)) {
            recipe = getDefinition(name);
        }
        boolean own = recipe != null && Recipe.typeOf(recipe) != NativeTask.class;
        Object made = recipe != null && own ? create(recipe) : new HandedBack(node, project);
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

    @Override
    public @Nullable Object createComponent(String name) {
        AntTypeDefinition recipe = getDefinition(name);
        return recipe == null ? null : create(recipe);
    }

    private Object create(AntTypeDefinition recipe) {
        names.put(Recipe.typeOf(recipe), recipe.getName());
        return recipe.create(project);
    }

    @Override
    public @Nullable Task createTask(String name) {
        AntTypeDefinition recipe = getDefinition(name);
        if (recipe == null || !Task.class.isAssignableFrom(recipe.getExposedClass(project))) {
            return null;
        }
        Task task = (Task) create(recipe);
        task.setTaskType(name);
        task.setTaskName(name);
        return task;
    }

    @Override
    public @Nullable Class<?> getComponentClass(String name) {
        AntTypeDefinition recipe = getDefinition(name);
        return recipe == null ? null : recipe.getExposedClass(project);
    }

    @Override
    public @Nullable AntTypeDefinition getDefinition(String name) {
        return allOf(name).stream()
                .filter(recipe -> !recipe.isRestrict())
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
        List<Definition> stock = project.build().bridge().stock().all(namespace, name);
        List<AntTypeDefinition> found = new ArrayList<>();
        for (Candidate candidate : candidates(namespace, name)) {
            Definition definition = candidate.definition();
            if (definition instanceof DeclaredDefinition declared) {
                found.add(declared.recipe(project.build()));
            } else if (!(definition instanceof StockDefinition)
                    && (stock.isEmpty() || candidate.ranking() == Integer.MAX_VALUE)) {
                found.addAll(NativeRecipe.allFor(definition, project));
            }
        }
        for (Definition definition : stock) {
            found.add(((AntDefinition) definition).recipe(project.build()));
        }
        return withoutHidden(found);
    }

    /** Ant calls two components that fit the same parent ambiguous, so a redefinition has to hide what it replaces. */
    private List<AntTypeDefinition> withoutHidden(List<AntTypeDefinition> recipes) {
        Set<String> seen = new HashSet<>();
        return recipes.stream()
                .filter(recipe -> seen.add(recipe.isRestrict() ? recipe.getClassName() : ""))
                .toList();
    }

    private List<Candidate> candidates(String namespace, String name) {
        return Failures.callEciton(() -> project.eciton().getDefinitions().find(namespace, name));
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
        addDataTypeDefinition(new Recipe("", name, Kind.TASK, type));
    }

    @Override
    public void addDataTypeDefinition(String name, Class<?> type) {
        addDataTypeDefinition(new Recipe("", name, Kind.TYPE, type));
    }

    @Override
    public void addDataTypeDefinition(AntTypeDefinition recipe) {
        if (isForAttributes(recipe.getName())) {
            super.addDataTypeDefinition(recipe);
        } else {
            Failures.runEciton(() -> project.eciton().getDefinitions().define(DeclaredDefinition.of(recipe, project)));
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
        getAntTypeTable().forEach((name, recipe) -> {
            if (Task.class.isAssignableFrom(recipe.getExposedClass(project)) == tasks) {
                classes.put(name, Recipe.typeOf(recipe));
            }
        });
        return classes;
    }

    @Override
    public String getElementName(Object element, boolean brief) {
        String name = names.get(element.getClass());
        if (name == null) {
            name = project.build().bridge().stock().published().stream()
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
