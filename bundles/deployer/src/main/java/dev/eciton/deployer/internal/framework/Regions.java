package dev.eciton.deployer.internal.framework;

import org.eclipse.equinox.region.Region;
import org.eclipse.equinox.region.RegionDigraph;
import org.eclipse.equinox.region.RegionFilter;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;

/**
 * Karaf resolves its features against every bundle of its root region, and asks no resolver hook. So there the
 * deployer's bundles go into a region of their own, which it leaves alone. The two regions see all of each other, since
 * {@link Hooks} does the hiding. This class is loaded only where there are regions.
 */
final class Regions {
    static final String SERVICE = "org.eclipse.equinox.region.RegionDigraph";

    private static final String NAME = "eciton-deployed";

    private Regions() {}

    static synchronized void setApart(BundleContext context, ServiceReference<?> reference, Bundle bundle)
            throws BundleException {
        try {
            if (context.getService(reference) instanceof RegionDigraph digraph) {
                Region home = digraph.getRegion(context.getBundle());
                if (home != null) {
                    Region own = ownRegion(digraph, home);
                    home.removeBundle(bundle);
                    own.addBundle(bundle);
                }
            }
        } finally {
            context.ungetService(reference);
        }
    }

    /** Karaf drops a region that it finds empty, so it is looked for each time. */
    private static Region ownRegion(RegionDigraph digraph, Region home) throws BundleException {
        Region own = digraph.getRegion(NAME);
        if (own == null) {
            own = digraph.createRegion(NAME);
            RegionFilter all = digraph.createRegionFilterBuilder()
                    .allowAll(RegionFilter.VISIBLE_ALL_NAMESPACE)
                    .build();
            own.connectRegion(home, all);
            home.connectRegion(own, all);
        }
        return own;
    }
}
