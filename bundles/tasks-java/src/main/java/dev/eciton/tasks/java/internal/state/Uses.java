package dev.eciton.tasks.java.internal.state;

import java.util.List;

/**
 * What the compilation of one source depended on. Classes of {@code java.*} are left out.
 *
 * @param names the simple names in it, and those that the language looks up for it
 * @param packages those in which its simple names are looked up
 * @param named the classes that it names, and that the compiler would therefore fetch from the source path
 * @param mentioned all classes whose header, or whose absence, mattered
 * @param searched the classes among whose members its names were looked up
 * @param inherited the classes all of whose methods mattered: its supertypes, and what its lambdas may implement
 * @param copied the classes from whose declarations the compiler copies more than their class files hold
 * @param constants the classes whose fields stand in the initializers of its constants
 */
public record Uses(
        List<String> names,
        List<String> packages,
        List<String> named,
        List<String> mentioned,
        List<String> searched,
        List<String> inherited,
        List<String> copied,
        List<String> constants) {
    public static final Uses NONE =
            new Uses(List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of());
}
