package dev.eciton.tasks.text.internal.io;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Replaces fixed strings in a stream of any length. What was put in is not searched again. */
public final class Replacements implements PieceReader.Pieces {
    private final Reader in;
    private final Map<Character, List<Map.Entry<String, String>>> byFirstCharacter = new HashMap<>();
    private final BitSet firstCharacters = new BitSet();
    private final Runnable onReplacement;
    private final char[] buffer = new char[8192];
    private int longest;
    private @Nullable String rest = "";

    private Replacements(Reader in, Map<String, String> values, Runnable onReplacement) {
        this.in = in;
        this.onReplacement = onReplacement;
        List<Map.Entry<String, String>> shortestFirst = new ArrayList<>(values.entrySet());
        shortestFirst.sort(Comparator.comparingInt(entry -> entry.getKey().length()));
        for (Map.Entry<String, String> entry : shortestFirst) {
            char first = entry.getKey().charAt(0);
            byFirstCharacter.computeIfAbsent(first, key -> new ArrayList<>()).add(entry);
            firstCharacters.set(first);
            longest = entry.getKey().length();
        }
    }

    /** Reads text with each key, none of which may be empty, replaced by its value. */
    public static Reader reader(Reader in, Map<String, String> values, Runnable onReplacement) {
        return new PieceReader(in, new Replacements(in, values, onReplacement));
    }

    @Override
    public @Nullable String next() throws IOException {
        if (rest == null) {
            return null;
        }
        int count = in.read(buffer);
        String text = count < 0 ? rest : rest.concat(new String(buffer, 0, count));
        // A key that starts later than this may end in text that has not been read yet.
        int decidable = count < 0 ? text.length() : Math.min(text.length(), text.length() - longest + 1);
        StringBuilder out = new StringBuilder();
        int copied = 0;
        int at = 0;
        while (at < decidable) {
            Map.Entry<String, String> match = firstCharacters.get(text.charAt(at)) ? matchAt(text, at) : null;
            if (match == null) {
                at++;
            } else {
                out.append(text, copied, at).append(match.getValue());
                at += match.getKey().length();
                copied = at;
                onReplacement.run();
            }
        }
        rest = count < 0 ? null : text.substring(at);
        return out.append(text, copied, at).toString();
    }

    private Map.@Nullable Entry<String, String> matchAt(String text, int at) {
        for (Map.Entry<String, String> entry : byFirstCharacter.getOrDefault(text.charAt(at), List.of())) {
            if (text.startsWith(entry.getKey(), at)) {
                return entry;
            }
        }
        return null;
    }
}
