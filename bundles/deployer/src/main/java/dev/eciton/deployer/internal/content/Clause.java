package dev.eciton.deployer.internal.content;

import dev.eciton.deployer.internal.store.Jar;
import java.util.ArrayList;
import java.util.List;
import org.osgi.framework.Constants;

/**
 * One name in a manifest's header, with its attributes and directives.
 *
 * @param parameters those as they are written, each after a semicolon
 */
record Clause(String name, String parameters) {
    /** The clauses of a jar's header. One with several names gives a clause for each. */
    static List<Clause> of(Jar jar, String header) {
        List<Clause> clauses = new ArrayList<>();
        for (String clause : split(jar.index().header(header).orElse(""), ',')) {
            List<String> names = new ArrayList<>();
            StringBuilder parameters = new StringBuilder();
            for (String part : split(clause, ';')) {
                if (!part.startsWith("\"") && part.contains("=")) {
                    parameters.append(';').append(part);
                } else {
                    names.add(part.replace("\"", ""));
                }
            }
            for (String name : names) {
                clauses.add(new Clause(name, parameters.toString()));
            }
        }
        return clauses;
    }

    private static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        boolean quoted = false;
        boolean escaped = false;
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || (text.charAt(i) == separator && !quoted)) {
                if (!text.substring(start, i).isBlank()) {
                    parts.add(text.substring(start, i).strip());
                }
                start = i + 1;
            } else {
                quoted ^= text.charAt(i) == '"' && !escaped;
                escaped = text.charAt(i) == '\\' && !escaped;
            }
        }
        return parts;
    }

    Clause optional() {
        return parameters.contains(Constants.RESOLUTION_DIRECTIVE + ":=")
                ? this
                : new Clause(name, parameters + ";resolution:=optional");
    }

    String text() {
        return name + parameters;
    }
}
