package dev.eciton.tasks.java.internal.classfile;

/** The parts of names such as {@code java/util/Map$Entry}. */
public final class ClassNames {
    private ClassNames() {}

    /** Empty for the unnamed package. */
    public static String packageOf(String name) {
        return name.substring(0, Math.max(0, name.lastIndexOf('/')));
    }

    public static String simple(String name) {
        return name.substring(name.lastIndexOf('/') + 1);
    }

    public static String join(String packageName, String simple) {
        return packageName.isEmpty() ? simple : packageName + "/" + simple;
    }

    /** Whether only the JDK can define the class. */
    public static boolean isPlatform(String name) {
        return name.startsWith("java/");
    }

    /** The name as a source has it, without the package. */
    public static String display(String name) {
        return simple(name).replace('$', '.');
    }
}
