package dev.eciton.types.internal.text;

import java.io.File;
import java.util.ArrayList;
import java.util.List;

/** Splits the texts that list several names. */
public final class PathText {
    private PathText() {}

    /** Splits a path at colons and semicolons, but not after a drive letter where the platform has them. */
    public static List<String> split(String path) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= path.length(); i++) {
            if (i == path.length() || path.charAt(i) == ';' || (path.charAt(i) == ':' && !endsDrive(path, start, i))) {
                if (i > start) {
                    parts.add(path.substring(start, i).trim());
                }
                start = i + 1;
            }
        }
        return parts;
    }

    private static boolean endsDrive(String path, int start, int colon) {
        return File.pathSeparatorChar == ';'
                && colon == start + 1
                && Character.isLetter(path.charAt(start))
                && (path.startsWith("/", colon + 1) || path.startsWith("\\", colon + 1));
    }

    /** The non-empty runs of text between any of some separator characters. */
    public static List<String> words(String text, String separators) {
        List<String> words = new ArrayList<>();
        for (java.util.StringTokenizer tokens = new java.util.StringTokenizer(text, separators);
                tokens.hasMoreTokens(); ) {
            words.add(tokens.nextToken());
        }
        return words;
    }
}
