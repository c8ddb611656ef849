package dev.eciton.types.internal.scan;

/** A pattern for one name, in which {@code *} stands for any text and {@code ?} for one character. */
public final class Glob {
    private Glob() {}

    public static boolean hasWildcards(String pattern) {
        return pattern.indexOf('*') >= 0 || pattern.indexOf('?') >= 0;
    }

    /** Matches in time that is at most the product of the lengths. */
    public static boolean matches(String pattern, String name) {
        int last = pattern.length() - 1;
        if (last >= 0
                && !name.isEmpty()
                && pattern.charAt(last) != '*'
                && pattern.charAt(last) != '?'
                && pattern.charAt(last) != name.charAt(name.length() - 1)) {
            return false;
        }
        int p = 0;
        int n = 0;
        int star = -1;
        int resume = 0;
        while (n < name.length()) {
            if (p <= last && pattern.charAt(p) == '*') {
                star = p++;
                resume = n;
            } else if (p <= last && (pattern.charAt(p) == '?' || pattern.charAt(p) == name.charAt(n))) {
                p++;
                n++;
            } else if (star >= 0) {
                p = star + 1;
                n = ++resume;
            } else {
                return false;
            }
        }
        while (p <= last && pattern.charAt(p) == '*') {
            p++;
        }
        return p > last;
    }

    /** The form of a name in which letter case does not count, in any locale. */
    public static String fold(String name) {
        char[] chars = name.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = Character.toUpperCase(chars[i]);
        }
        return new String(chars);
    }
}
