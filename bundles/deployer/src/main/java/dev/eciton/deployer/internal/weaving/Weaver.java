package dev.eciton.deployer.internal.weaving;

import dev.eciton.deployer.internal.framework.Installer;
import dev.eciton.deployer.internal.framework.Platform;
import dev.eciton.deployer.internal.rewrite.Rewriter;
import dev.eciton.deployer.internal.space.Generator;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.hooks.weaving.WeavingHook;
import org.osgi.framework.hooks.weaving.WovenClass;

/** Rewrites the classes of deployed bundles as the framework loads them. Thread-safe. */
public final class Weaver implements WeavingHook {
    /** A bundle with an {@code antlib.xml} is mostly run from a class path, and its imports are seldom complete. */
    private static final List<String> ANTLIB_IMPORTS = List.of(
            Rewriter.EXIT_PACKAGE,
            Rewriter.RUNTIME_IMPORT,
            Platform.JDK_IMPORT,
            Platform.ANT + "*;bundle-symbolic-name=" + Platform.BRIDGE);

    private final Installer installer;
    private final Generator generator;

    public Weaver(Installer installer, Generator generator) {
        this.installer = installer;
        this.generator = generator;
    }

    @Override
    public void weave(WovenClass woven) {
        Bundle bundle = woven.getBundleWiring().getBundle();
        if (!installer.manages(bundle)) {
            return;
        }
        boolean adopted = generator.find(bundle).isPresent();
        byte[] rewritten = (adopted ? Rewriter.CLASS_PATH_CODE : Rewriter.EXITS).rewrite(woven.getBytes());
        if (rewritten != null) {
            woven.setBytes(rewritten);
        }
        if (adopted) {
            woven.getDynamicImports().addAll(ANTLIB_IMPORTS);
        } else if (rewritten != null) {
            woven.getDynamicImports().add(Rewriter.EXIT_PACKAGE);
        }
    }
}
