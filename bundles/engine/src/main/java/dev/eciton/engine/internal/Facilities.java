package dev.eciton.engine.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.deploy.Deployer;
import dev.eciton.engine.internal.bind.BeanModels;
import dev.eciton.engine.internal.context.SystemStreams;
import dev.eciton.engine.internal.context.Threads;
import dev.eciton.engine.internal.parse.Documents;
import dev.eciton.engine.internal.registry.Whiteboard;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/**
 * What the engine lends to each build.
 *
 * @param settingsFault what is wrong with the configuration, which fails each build until it is mended
 */
public record Facilities(
        BundleContext context,
        Deployer deployer,
        Whiteboard whiteboard,
        BeanModels models,
        Threads threads,
        SystemStreams streams,
        Settings settings,
        @Nullable BuildException settingsFault,
        Documents documents,
        SharedStates sharedStates) {}
