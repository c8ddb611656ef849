package dev.eciton.tasks.java.internal.lookup;

import dev.eciton.tasks.java.internal.classfile.ClassNames;
import dev.eciton.tasks.java.internal.classfile.Hash;
import dev.eciton.tasks.java.internal.state.FileHashes;
import dev.eciton.tasks.java.internal.state.Unit;
import dev.eciton.types.state.Digest;
import dev.eciton.types.state.FileStamp;
import java.io.File;
import java.util.Collection;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A hash of files' names and stamps. While it stays the same, so do the files, and no jar or class need be opened to
 * know that. Not thread-safe.
 */
public final class Stamps {
    private final Libraries libraries;
    private final FileHashes hashes;
    private final Predicate<String> except;
    private final long start = System.currentTimeMillis();
    private final Hash hash = new Hash();
    private boolean settled = true;

    /** It leaves out the files that the caller watches in another way. */
    public Stamps(Libraries libraries, FileHashes hashes, Predicate<String> except) {
        this.libraries = libraries;
        this.hashes = hashes;
        this.except = except;
    }

    /** Adds a file, or all below a folder. */
    public void addAll(String place) {
        hash.add(place);
        for (String file : libraries.walk(place)) {
            add(file);
        }
    }

    /** Adds a jar, or of a folder its declarations, its names in some packages, and the files of some classes. */
    public void addUsed(String entry, Collection<String> packages, Set<String> classes) {
        if (!libraries.isFolder(entry)) {
            addAll(entry);
            return;
        }
        hash.add(entry);
        for (Declaration declaration : Declaration.values()) {
            String file = libraries.file(entry, declaration.file());
            if (file != null) {
                add(file);
            }
        }
        for (String packageName : packages) {
            String folder = Libraries.folder(entry, packageName) + File.separator;
            for (String name : libraries.list(entry, packageName)) {
                String file = folder.concat(name);
                if ((name.endsWith(".class") || name.endsWith(".java"))
                        && !except.test(file)
                        && !libraries.isHidden(file)) {
                    hash.add(file);
                    if (classes.contains(ClassNames.join(packageName, name.substring(0, name.lastIndexOf('.'))))) {
                        add(file);
                    }
                }
            }
        }
    }

    private void add(String file) {
        FileStamp stamp = except.test(file) ? null : hashes.stampOfInput(file);
        if (stamp != null) {
            settled &= stamp.isSettled(start);
            hash.add(file).add(stamp.size()).add(stamp.modified());
            hash.add(stamp.changed()).add(stamp.inode());
        }
    }

    /** The hash, bound to one version of a task's state, or {@link Unit#UNKNOWN} if a file changed a moment ago. */
    public Digest digest(long revision) {
        return settled ? Digest.builder().add(revision).add(hash.value()).build() : Unit.UNKNOWN;
    }
}
