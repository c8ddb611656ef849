package dev.eciton.engine.internal.build;

import dev.eciton.api.BuildException;
import dev.eciton.api.deploy.Deployer;
import dev.eciton.engine.internal.common.Settings;
import dev.eciton.engine.internal.context.ThreadRegistry;
import dev.eciton.engine.internal.introspect.BeanModels;
import dev.eciton.engine.internal.parse.Documents;
import dev.eciton.engine.internal.registry.Whiteboard;
import dev.eciton.engine.internal.streams.SystemStreams;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/**
 * What the engine lends to each build.
 *
 * @param settingsFault what is wrong with the configuration, which fails each build until it is mended
 */
public record EngineResources(
        BundleContext context,
        Deployer deployer,
        Whiteboard whiteboard,
        BeanModels models,
        ThreadRegistry threads,
        SystemStreams streams,
        Settings settings,
        @Nullable BuildException settingsFault,
        Documents documents,
        SharedStates sharedStates) {}
