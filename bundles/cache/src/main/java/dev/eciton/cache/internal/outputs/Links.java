package dev.eciton.cache.internal.outputs;

import java.nio.file.Path;

/** The rule for which symbolic links a result may hold. */
final class Links {
    private Links() {}

    /**
     * Whether a link stays within a folder, whatever other such links it passes. It may climb only at its start, where
     * the folders above it are known.
     *
     * @param parent the real path of the folder that holds the link
     * @param root a real path
     */
    static boolean staysWithin(Path target, Path parent, Path root) {
        boolean descended = false;
        for (Path name : target) {
            boolean up = name.toString().equals("..");
            if (up && descended) {
                return false;
            }
            descended |= !up;
        }
        long climbs = 0;
        for (Path name : target) {
            climbs += name.toString().equals("..") ? 1 : 0;
        }
        return target.getRoot() == null
                && parent.startsWith(root)
                && climbs <= parent.getNameCount() - root.getNameCount();
    }
}
