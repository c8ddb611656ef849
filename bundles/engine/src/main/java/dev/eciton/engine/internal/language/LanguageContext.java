package dev.eciton.engine.internal.language;

import dev.eciton.api.Project;
import dev.eciton.engine.internal.bind.Resolver;
import dev.eciton.engine.internal.common.Settings;
import dev.eciton.engine.internal.context.BuildThreads;
import dev.eciton.engine.internal.introspect.BeanModels;
import dev.eciton.engine.internal.load.AntlibReader;
import dev.eciton.engine.internal.load.BuildFiles;
import dev.eciton.engine.internal.load.Loader;
import dev.eciton.engine.internal.registry.DefinitionTable;

/** The parts of a project that the language's elements work on. They are made by reflection, so they look these up. */
public record LanguageContext(
        Loader loader,
        BuildFiles files,
        AntlibReader antlibs,
        DefinitionTable definitions,
        Resolver resolver,
        BeanModels models,
        BuildThreads threads,
        Settings settings) {
    static LanguageContext of(Project project) {
        return project.getState(LanguageContext.class, () -> {
            throw new IllegalStateException("The project is not this engine's");
        });
    }
}
