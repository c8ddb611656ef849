package dev.eciton.cli.internal;

import dev.eciton.api.Location;
import dev.eciton.api.Project;
import dev.eciton.api.Target;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The text of {@code -projecthelp}. As in Ant it goes to the logger, and the lists show even when that is quiet. */
final class ProjectHelp {
    private final Project project;
    private final int level;

    ProjectHelp(Project project, int level) {
        this.project = project;
        this.level = level;
    }

    void log() {
        project.log(Objects.requireNonNullElse(project.getDescription(), ""), Project.MSG_INFO);
        List<Target> described = new ArrayList<>();
        List<Target> others = new ArrayList<>();
        for (Target target : distinctTargets()) {
            (target.getDescription() == null ? others : described).add(target);
        }
        int width = described.stream()
                .mapToInt(target -> target.getName().length())
                .max()
                .orElse(0);
        list("Main targets:", described, width);
        if (described.isEmpty() || level >= Project.MSG_VERBOSE) {
            list("Other targets:", others, width);
        }
        String defaultTarget = project.getDefaultTarget();
        if (defaultTarget != null && !defaultTarget.isEmpty()) {
            project.log("Default target: " + defaultTarget, Project.MSG_INFO);
        }
    }

    /** An imported target has its own name and one with a prefix, and is listed under the shorter. */
    private List<Target> distinctTargets() {
        Map<Object, Target> byPlace = new HashMap<>();
        for (Target target : project.getTargets().values()) {
            Location place = target.getLocation();
            byPlace.merge(
                    place.getFileName() == null
                            ? target
                            : List.of(place.getFileName(), place.getLineNumber(), place.getColumnNumber()),
                    target,
                    (first, second) ->
                            first.getName().length() <= second.getName().length() ? first : second);
        }
        return byPlace.values().stream()
                .sorted(Comparator.comparing(Target::getName))
                .toList();
    }

    private void list(String heading, List<Target> targets, int width) {
        List<String> lines = new ArrayList<>(List.of(heading, ""));
        for (Target target : targets) {
            String name = target.getName();
            String description = target.getDescription();
            lines.add(" " + name + (description == null ? "" : " ".repeat(width - name.length() + 2) + description));
            if (level >= Project.MSG_DEBUG && !target.getDependencyNames().isEmpty()) {
                lines.add("   depends on: " + String.join(", ", target.getDependencyNames()));
            }
        }
        lines.add("");
        project.log(String.join(System.lineSeparator(), lines), Project.MSG_WARN);
    }
}
