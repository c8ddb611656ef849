package dev.eciton.tasks.java.internal.incremental;

/**
 * A source file that a task's patterns match.
 *
 * @param root the folder at the top of its tree of packages
 * @param className what its place below that folder makes its name
 * @param classFile where Ant expects its class
 */
public record Source(String file, String root, String className, String classFile) {
    public boolean isPackageInfo() {
        return className.endsWith("/package-info");
    }
}
