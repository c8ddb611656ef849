package dev.eciton.protocol;

import java.net.ProtocolException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A client's process, as the daemon needs to know it.
 *
 * @param identity as much of its {@link Identity} as the client knows. A daemon of another release can tell from it that
 *     it does not fit.
 * @param umask in octal, or empty if unknown
 * @param facts what the identity is worked out from, by the keys of {@link Facts}. Without them, it is taken as given.
 */
public record Request(
        Map<String, String> identity,
        List<String> arguments,
        Map<String, String> environment,
        String workingDir,
        String umask,
        boolean terminal,
        Map<String, String> facts) {
    /** The key of the distribution's folder in an identity. */
    public static final String DISTRIBUTION = "distribution";

    /** The key of what changes when the distribution is rebuilt or set up anew. */
    public static final String REVISION = "revision of the distribution or its settings";

    /** A request with a whole identity, and no facts. */
    public Request(
            Map<String, String> identity,
            List<String> arguments,
            Map<String, String> environment,
            String workingDir,
            String umask,
            boolean terminal) {
        this(identity, arguments, environment, workingDir, umask, terminal, Map.of());
    }

    /** A fact, or the empty string. */
    public String fact(String key) {
        return facts.getOrDefault(key, "");
    }

    /** Whether the user wants to hear which daemon takes the build, and what becomes of it. */
    public boolean verbose() {
        return arguments.contains("-v")
                || arguments.contains("-verbose")
                || arguments.contains("-d")
                || arguments.contains("-debug");
    }

    /** The user's environment, without the start script's change of locale. */
    public Map<String, String> userEnvironment() {
        return Facts.userEnvironment(environment, facts);
    }

    public Frame toFrame() {
        List<String> strings = new ArrayList<>(List.of(workingDir, umask, String.valueOf(terminal)));
        add(strings, flatten(identity));
        add(strings, arguments);
        add(strings, flatten(environment));
        if (!facts.isEmpty()) {
            add(strings, flatten(facts));
        }
        return Frame.of(Message.BUILD, strings);
    }

    public static Request from(Frame frame) throws ProtocolException {
        Iterator<String> strings = frame.strings().iterator();
        String workingDir = next(strings);
        String umask = next(strings);
        boolean terminal = Boolean.parseBoolean(next(strings));
        return new Request(
                pairUp(list(strings)),
                list(strings),
                pairUp(list(strings)),
                workingDir,
                umask,
                terminal,
                strings.hasNext() ? pairUp(list(strings)) : Map.of());
    }

    /** Keys and values in turn. */
    public static List<String> flatten(Map<String, String> map) {
        List<String> strings = new ArrayList<>();
        for (Map.Entry<String, String> entry : map.entrySet()) {
            strings.add(entry.getKey());
            strings.add(entry.getValue());
        }
        return strings;
    }

    /** The reverse of {@link #flatten}. */
    public static Map<String, String> pairUp(List<String> keysAndValues) throws ProtocolException {
        Map<String, String> map = new LinkedHashMap<>();
        for (Iterator<String> strings = keysAndValues.iterator(); strings.hasNext(); ) {
            map.put(strings.next(), next(strings));
        }
        return map;
    }

    private static void add(List<String> strings, List<String> list) {
        strings.add(String.valueOf(list.size()));
        strings.addAll(list);
    }

    private static List<String> list(Iterator<String> strings) throws ProtocolException {
        List<String> list = new ArrayList<>();
        for (long left = Frame.parse(next(strings)); left > 0; left--) {
            list.add(next(strings));
        }
        return list;
    }

    private static String next(Iterator<String> strings) throws ProtocolException {
        if (!strings.hasNext()) {
            throw new ProtocolException("A request is cut short");
        }
        return strings.next();
    }
}
