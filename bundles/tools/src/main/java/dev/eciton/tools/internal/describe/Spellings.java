package dev.eciton.tools.internal.describe;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** A build file may write a name in any letter case, but a schema must list each. These are the usual ones. */
final class Spellings {
    private static final List<String> PREFIXES = List.of("set", "addConfigured", "add", "create");
    private static final Set<String> WORDS = Set.of(("all ant append arg args base boot case class classpath create"
                    + " debug default dest dir dirs doc empty encoding env error exclude excludes execution ext fail"
                    + " file files filter follow halt id if ignore include includes inherit input java jvm keep last"
                    + " level line link manifest max memory missing mode modified module name names native new no on"
                    + " only output package path preserve property ref refs result runtime sensitive set source src"
                    + " string symlinks target task title to type use value when window zip jar tar war")
            .split(" "));

    private final Map<String, Set<String>> declared = new HashMap<>();

    /** Learns how a class's methods spell its attributes and nested elements. */
    void learn(Method method) {
        for (String prefix : PREFIXES) {
            String name = method.getName();
            if (name.startsWith(prefix) && name.length() > prefix.length()) {
                String rest = name.substring(prefix.length());
                boolean acronym = rest.length() > 1 && Character.isUpperCase(rest.charAt(1));
                declared.computeIfAbsent(rest.toLowerCase(Locale.ROOT), key -> new TreeSet<>())
                        .add(acronym ? rest : Character.toLowerCase(rest.charAt(0)) + rest.substring(1));
                return;
            }
        }
    }

    /** A lower-case name, as methods spell it, and in camel case if it is made of common words. */
    Set<String> of(String name) {
        Set<String> spellings = new TreeSet<>(declared.getOrDefault(name, Set.of()));
        spellings.add(name);
        camelCase(name).ifPresent(spellings::add);
        return spellings;
    }

    private static Optional<String> camelCase(String name) {
        if (WORDS.contains(name)) {
            return Optional.of(name);
        }
        for (int end = name.length() - 1; end > 1; end--) {
            String first = name.substring(0, end);
            Optional<String> rest = WORDS.contains(first) ? camelCase(name.substring(end)) : Optional.empty();
            if (rest.isPresent()) {
                return rest.map(words -> first + Character.toUpperCase(words.charAt(0)) + words.substring(1));
            }
        }
        return Optional.empty();
    }
}
