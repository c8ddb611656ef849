package dev.eciton.deployer.maven;

import dev.eciton.api.BuildException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Names a jar in a Maven repository.
 *
 * @param version a version, or a range of them
 * @param classifier empty for the artifact's main jar
 */
public record Coordinates(String group, String artifact, String version, String classifier) {
    private static final Pattern NAME = Pattern.compile("\\w[\\w-]*(\\.[\\w-]+)*");
    private static final Pattern VERSION = Pattern.compile("\\w[\\w+-]*(\\.[\\w+-]+)*|[\\[(][\\w.,+\\[\\]()-]+");
    private static final String JAR = "jar";

    /**
     * Reads {@code G:A:V}, {@code G:A:V:classifier}, or Maven's {@code G:A:jar[:classifier]:V}.
     *
     * @throws BuildException if the text is none of these
     */
    public static Coordinates parse(String text) {
        List<String> parts = new ArrayList<>(List.of(text.strip().split(":", -1)));
        if (parts.size() > 3 && parts.get(2).equals(JAR)) {
            parts.set(2, parts.remove(parts.size() - 1));
        }
        boolean valid = parts.size() == 3 || parts.size() == 4;
        for (int i = 0; valid && i < parts.size(); i++) {
            valid = (i == 2 ? VERSION : NAME).matcher(parts.get(i)).matches();
        }
        if (!valid) {
            throw new BuildException("\"" + text + "\" are not the coordinates of a Maven artifact")
                    .withHint("Write group:artifact:version, as in org.jacoco:org.jacoco.ant:0.8.13.");
        }
        return new Coordinates(parts.get(0), parts.get(1), parts.get(2), parts.size() > 3 ? parts.get(3) : "");
    }

    @Override
    public String toString() {
        return group + ":" + artifact + ":" + version + (classifier.isEmpty() ? "" : ":" + classifier);
    }
}
