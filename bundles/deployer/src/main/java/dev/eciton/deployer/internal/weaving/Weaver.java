package dev.eciton.deployer.internal.weaving;

import dev.eciton.deployer.internal.framework.Installer;
import dev.eciton.deployer.internal.framework.Platform;
import dev.eciton.deployer.internal.space.BundleSpace;
import dev.eciton.deployer.internal.space.GeneratedBundle;
import dev.eciton.deployer.internal.space.Generator;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.hooks.weaving.WeavingHook;
import org.osgi.framework.hooks.weaving.WovenClass;

/** Rewrites the classes of the deployer's bundles as they are loaded. Thread-safe. */
public final class Weaver implements WeavingHook {
    /** A bundle with an {@code antlib.xml} is mostly run from a class path, and its imports are seldom complete. */
    private static final List<String> ANTLIB_IMPORTS = List.of(
            Rewriter.EXIT_PACKAGE,
            Rewriter.RUNTIME_IMPORT,
            Platform.JDK_IMPORT,
            Platform.ANT + "*;bundle-symbolic-name=" + Platform.BRIDGE);

    private final Generator generator;
    private final Rewriter exits = new Rewriter(false);
    private final Rewriter exitsAndOrigins = new Rewriter(true);

    public Weaver(Generator generator) {
        this.generator = generator;
    }

    @Override
    public void weave(WovenClass woven) {
        Bundle bundle = woven.getBundleWiring().getBundle();
        if (!Installer.manages(bundle)) {
            return;
        }
        BundleSpace space = generator.find(bundle).orElse(null);
        boolean rewritten = rewrite(woven, space != null ? exitsAndOrigins : exits);
        if (space == null && rewritten) {
            woven.getDynamicImports().add(Rewriter.EXIT_PACKAGE);
        } else if (space != null && !(space instanceof GeneratedBundle)) {
            woven.getDynamicImports().addAll(ANTLIB_IMPORTS);
        }
    }

    private static boolean rewrite(WovenClass woven, Rewriter rewriter) {
        try {
            byte[] rewritten = rewriter.rewrite(woven.getBytes());
            if (rewritten != null) {
                woven.setBytes(rewritten);
            }
            return rewritten != null;
        } catch (RuntimeException e) {
            // The class file is malformed, or newer than ASM. The JVM judges it as it is, and a hook that throws
            // would be shut out for good.
            return false;
        }
    }
}
