package dev.eciton.deployer.internal.weaving;

import dev.eciton.deployer.internal.framework.Installer;
import dev.eciton.deployer.internal.space.Generator;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import org.osgi.framework.hooks.weaving.WeavingHook;
import org.osgi.framework.hooks.weaving.WovenClass;
import org.osgi.framework.wiring.BundleWiring;

/** Rewrites the classes of the deployer's bundles as they are loaded. Thread-safe. */
public final class Weaver implements WeavingHook {
    private final Generator generator;
    private final Rewriter exits = new Rewriter(false);
    private final Rewriter exitsAndOrigins = new Rewriter(true);
    private final Set<BundleWiring> widened =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    public Weaver(Generator generator) {
        this.generator = generator;
    }

    @Override
    public void weave(WovenClass woven) {
        BundleWiring wiring = woven.getBundleWiring();
        if (!Installer.manages(wiring.getBundle())) {
            return;
        }
        boolean generated = generator.find(wiring.getBundle()).isPresent();
        if (!generated && widened.add(wiring)) {
            woven.getDynamicImports().add(Rewriter.EXIT_PACKAGE);
        }
        try {
            byte[] rewritten = (generated ? exitsAndOrigins : exits).rewrite(woven.getBytes());
            if (rewritten != null) {
                woven.setBytes(rewritten);
            }
        } catch (RuntimeException e) {
            // The class file is malformed, or newer than ASM. The JVM judges it as it is, and a hook that throws
            // would be shut out for good.
        }
    }
}
