package dev.eciton.tasks.java.internal.doc;

import dev.eciton.api.Doc;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.stream.Collectors;

/** The name of a package or a module. */
@Doc("The name of a package or a module.")
public final class Name {
    private String name = "";

    @Doc("The name; that of a package may end in .* for those below it too.")
    public void setName(String name) {
        this.name = name.trim();
    }

    /** The names in a list that is separated by commas. */
    static List<Name> split(String list) {
        List<Name> names = new ArrayList<>();
        for (StringTokenizer tokens = new StringTokenizer(list, ","); tokens.hasMoreTokens(); ) {
            Name next = new Name();
            next.setName(tokens.nextToken());
            names.add(next);
        }
        return names;
    }

    static String join(String separator, List<Name> names) {
        return names.stream().map(Name::toString).collect(Collectors.joining(separator));
    }

    /** The pattern for the folders of the packages. */
    String toPattern() {
        String pattern = name.replace('.', '/');
        return pattern.endsWith("*") ? pattern + "*" : pattern;
    }

    @Override
    public String toString() {
        return name;
    }
}
