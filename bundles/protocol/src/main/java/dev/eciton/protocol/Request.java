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
 * @param identity what cannot change in a running JVM, by names that a user understands, most telling first
 * @param umask in octal, or empty if unknown
 */
public record Request(
        Map<String, String> identity,
        List<String> arguments,
        Map<String, String> environment,
        String workingDir,
        String umask,
        boolean terminal) {
    /** The key of the distribution's folder in an identity. */
    public static final String DISTRIBUTION = "distribution";

    /** The key of what changes when the distribution is rebuilt or set up anew. */
    public static final String REVISION = "revision of the distribution or its settings";

    public Frame toFrame() {
        List<String> strings = new ArrayList<>(List.of(workingDir, umask, String.valueOf(terminal)));
        for (List<String> list : List.of(flatten(identity), arguments, flatten(environment))) {
            strings.add(String.valueOf(list.size()));
            strings.addAll(list);
        }
        return Frame.of(Message.BUILD, strings);
    }

    public static Request from(Frame frame) throws ProtocolException {
        Iterator<String> strings = frame.strings().iterator();
        String workingDir = next(strings);
        String umask = next(strings);
        boolean terminal = Boolean.parseBoolean(next(strings));
        return new Request(pairUp(list(strings)), list(strings), pairUp(list(strings)), workingDir, umask, terminal);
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
