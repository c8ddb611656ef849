package dev.eciton.engine.internal.bind;

import dev.eciton.api.Project;
import dev.eciton.engine.internal.effects.EffectRecorder;
import dev.eciton.engine.internal.introspect.BeanModels;
import dev.eciton.engine.internal.property.References;
import dev.eciton.engine.internal.registry.DefinitionTable;

/** What all bindings of one project use. */
public record BindingContext(
        Project project,
        DefinitionTable definitions,
        Resolver resolver,
        BeanModels models,
        References references,
        EffectRecorder recorder) {}
