package dev.eciton.ant.bridge.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import dev.eciton.api.Project;
import dev.eciton.api.library.Bridge;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Kind;
import org.apache.tools.ant.AntTypeDefinition;
import org.apache.tools.ant.ProjectHelper;
import org.jspecify.annotations.Nullable;

/** A class that a build has defined, with a task such as {@code taskdef} or from Ant code. */
final class DeclaredDefinition extends AntDefinition {
    private final AntTypeDefinition recipe;
    private final @Nullable ClassSpace classes;
    private final Class<?> type;
    private final Class<?> exposedType;

    private DeclaredDefinition(
            SharedProject project, AntTypeDefinition recipe, Kind kind, @Nullable ClassSpace classes) {
        super(
                project.build().bridge(),
                ProjectHelper.extractUriFromComponentName(recipe.getName()),
                ProjectHelper.extractNameFromComponentName(recipe.getName()),
                kind);
        this.recipe = recipe;
        this.classes = classes;
        this.type = Recipe.typeOf(recipe);
        this.exposedType = recipe.getExposedClass(project);
    }

    static Definition of(AntBridge bridge, Bridge.Request request, Project nativeProject) {
        SharedProject project = SharedProject.of(bridge, nativeProject);

        Class<?> type = project.build().withLibrariesOf(request.type(), request.classes());
        Recipe recipe = new Recipe(request.namespace(), request.name(), request.kind(), type);
        if (request.adapter() != null) {
            recipe.setAdapterClass(load(request.adapter(), request.classes(), project));
            recipe.setAdaptToClass(null);
        }
        if (request.adaptTo() != null) {
            recipe.setAdaptToClass(load(request.adaptTo(), request.classes(), project));
        }
        return project.call(type, () -> {
            recipe.checkClass(project);
            return new DeclaredDefinition(project, recipe, request.kind(), request.classes());
        });
    }

    /** For a definition that Ant code has made. */
    static Definition of(AntTypeDefinition recipe, SharedProject project) {
        Recipe.typeOf(recipe);
        Kind kind = org.apache.tools.ant.Task.class.isAssignableFrom(recipe.getExposedClass(project))
                ? Kind.TASK
                : Kind.TYPE;
        return new DeclaredDefinition(project, recipe, recipe.isRestrict() ? Kind.COMPONENT : kind, null);
    }

    private static Class<?> load(String name, ClassSpace classes, SharedProject project) {
        try {
            return name.startsWith(AntUsage.PACKAGES)
                    ? project.build().loader().loadClass(name)
                    : classes.loadClass(name);
        } catch (ClassNotFoundException e) {
            throw new BuildException("class " + name + " cannot be found", e).withHint(Diagnosis.searched(classes));
        }
    }

    @Override
    public Class<?> type() {
        return type;
    }

    @Override
    Class<?> exposedType() {
        return exposedType;
    }

    @Override
    AntTypeDefinition recipe(BridgedBuild build) {
        return recipe;
    }

    @Override
    ClassSpace classes(BridgedBuild build) {
        return classes == null ? build.classes() : classes;
    }
}
