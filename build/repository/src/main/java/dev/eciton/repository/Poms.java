package dev.eciton.repository;

import java.util.List;
import java.util.stream.Collectors;

/** Writes poms that stand alone, so that the repository needs none of the build's parents. */
final class Poms {
    private Poms() {}

    static String of(Artifact artifact, String packaging, List<Artifact> dependencies) {
        return project(artifact, packaging, dependencies.isEmpty() ? "" : dependencies(dependencies));
    }

    static String bom(Artifact artifact, List<Artifact> managed) {
        return project(artifact, "pom", element("dependencyManagement", dependencies(managed)));
    }

    private static String project(Artifact artifact, String packaging, String rest) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<project xmlns=\"http://maven.apache.org/POM/4.0.0\">\n"
                + ("<modelVersion>4.0.0</modelVersion>\n" + coordinates(artifact) + "<packaging>" + packaging
                                + "</packaging>\n" + rest)
                        .indent(2)
                + "</project>\n";
    }

    private static String dependencies(List<Artifact> artifacts) {
        return element(
                "dependencies",
                artifacts.stream()
                        .map(each -> element("dependency", coordinates(each)))
                        .collect(Collectors.joining()));
    }

    private static String coordinates(Artifact artifact) {
        return "<groupId>" + artifact.group() + "</groupId>\n<artifactId>" + artifact.name()
                + "</artifactId>\n<version>" + artifact.version() + "</version>\n";
    }

    private static String element(String name, String content) {
        return "<" + name + ">\n" + content.indent(2) + "</" + name + ">\n";
    }
}
