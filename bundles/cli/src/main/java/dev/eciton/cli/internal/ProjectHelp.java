package dev.eciton.cli.internal;

import dev.eciton.api.Project;
import dev.eciton.api.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/** The text of {@code -projecthelp}, in Ant's layout. */
final class ProjectHelp {
    private ProjectHelp() {}

    static List<String> describe(Project project, int level) {
        List<Target> described = new ArrayList<>();
        List<Target> others = new ArrayList<>();
        for (Target target : new TreeMap<>(project.getTargets()).values()) {
            (target.getDescription() == null ? others : described).add(target);
        }
        int width = described.stream()
                .mapToInt(target -> target.getName().length())
                .max()
                .orElse(0);
        List<String> lines = new ArrayList<>();
        String description = project.getDescription();
        if (description != null && level >= Project.MSG_INFO) {
            lines.add(description.isEmpty() ? "" : description.stripTrailing());
        } else if (level >= Project.MSG_INFO) {
            lines.add("");
        }
        list("Main targets:", described, width, level, lines);
        if (described.isEmpty() || level >= Project.MSG_VERBOSE) {
            list("Other targets:", others, width, level, lines);
        }
        String defaultTarget = project.getDefaultTarget();
        if (defaultTarget != null && !defaultTarget.isEmpty()) {
            lines.add("Default target: " + defaultTarget);
        }
        return lines;
    }

    private static void list(String heading, List<Target> targets, int width, int level, List<String> lines) {
        lines.add(heading);
        lines.add("");
        for (Target target : targets) {
            String name = target.getName();
            String description = target.getDescription();
            lines.add(" " + name + (description == null ? "" : " ".repeat(width - name.length() + 2) + description));
            if (level >= Project.MSG_DEBUG && !target.getDependencyNames().isEmpty()) {
                lines.add("   depends on: " + String.join(", ", target.getDependencyNames()));
            }
        }
    }
}
