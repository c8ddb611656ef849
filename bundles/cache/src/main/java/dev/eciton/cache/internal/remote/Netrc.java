package dev.eciton.cache.internal.remote;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the netrc format. */
final class Netrc {
    private static final Pattern MACRO = Pattern.compile("(?ms)^\\s*macdef\\s.*?(?:\\R\\R|\\z)");
    private static final Pattern WORD = Pattern.compile("(?m)^[ \\t]*#.*|\"((?:[^\"\\\\]|\\\\.)*+)\"|(\\S+)");

    private Netrc() {}

    record Login(String user, String password) {}

    /** The first login for a host, or else the default one. */
    static Optional<Login> find(String text, String host) {
        Iterator<String> words = WORD.matcher(
                        MACRO.matcher(text.replace("\uFEFF", "")).replaceAll(""))
                .results()
                .map(word ->
                        word.group(1) == null ? word.group(2) : word.group(1).replaceAll("\\\\(.)", "$1"))
                .filter(Objects::nonNull)
                .iterator();
        Map<String, Map<String, String>> machines = new HashMap<>();
        Map<String, String> fields = new HashMap<>();
        while (words.hasNext()) {
            String word = words.next();
            String value = word.equals("default") || !words.hasNext() ? "" : words.next();
            if (word.equals("machine") || word.equals("default")) {
                fields = new HashMap<>();
                machines.putIfAbsent(value.toLowerCase(Locale.ROOT), fields);
            } else {
                fields.put(word, value);
            }
        }
        return Optional.ofNullable(machines.getOrDefault(host, machines.get("")))
                .filter(found -> !found.isEmpty())
                .map(found -> new Login(found.getOrDefault("login", ""), found.getOrDefault("password", "")));
    }
}
