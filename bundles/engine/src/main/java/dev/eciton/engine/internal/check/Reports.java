package dev.eciton.engine.internal.check;

import dev.eciton.api.BuildException;
import dev.eciton.api.engine.Finding;
import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.common.Guards;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What the walk of the tasks has noted, and the block that it is in. A fault counts only where the build is sure to get. */
final class Reports {
    private List<Report> noted = new ArrayList<>();
    private Reachability.Block block;

    /** A finding that may yet be dropped or softened. */
    record Report(Finding.Severity severity, BuildException detail, Reachability.Block block) {
        /** Whether it is about something inside an element. */
        boolean isBelow(Element parent) {
            return parent.children().stream().anyMatch(child -> isAt(child) || isBelow(child));
        }

        /** This report, never sure to be reached if it is about a nested element that has a condition. */
        Report underGuardsOf(Element parent) {
            for (Element child : parent.children()) {
                if (isAt(child) || isBelow(child)) {
                    return Guards.isGuarded(child)
                            ? new Report(severity, detail, Reachability.guarded())
                            : underGuardsOf(child);
                }
            }
            return this;
        }

        private boolean isAt(Element element) {
            return element.location().equals(detail.getLocation());
        }
    }

    Reports(Reachability.Block top) {
        block = top;
    }

    Reachability.Block block() {
        return block;
    }

    void in(Reachability.Block inner, Runnable check) {
        Reachability.Block outer = block;
        block = inner;
        try {
            check.run();
        } finally {
            block = outer;
        }
    }

    void fault(BuildException fault) {
        add(Finding.Severity.FAULT, fault);
    }

    void add(Finding.Severity severity, BuildException detail) {
        add(new Report(severity, detail, block));
    }

    void add(Report report) {
        noted.add(report);
    }

    /** Gives what a check notes, and keeps none of it. */
    List<Report> collect(Runnable check) {
        List<Report> outer = noted;
        List<Report> found = new ArrayList<>();
        noted = found;
        try {
            check.run();
        } finally {
            noted = outer;
        }
        return found;
    }

    void settle(Set<Reachability.Block> certain, Findings findings) {
        for (Report report : noted) {
            BuildException detail = report.detail();
            if (report.severity() != Finding.Severity.FAULT || certain.contains(report.block())) {
                findings.add(report.severity(), detail);
            } else {
                findings.add(
                        Finding.Severity.UNCHECKED,
                        doubt(detail, detail.getMessage() + ", but the build may never get there"));
            }
        }
    }

    /** A note in the place of a fault, of whose hints only a suggested spelling still holds. */
    static BuildException doubt(BuildException fault, String message) {
        BuildException doubt = new BuildException(message, fault.getLocation());
        fault.getHint()
                .flatMap(hint -> hint.lines().findFirst())
                .filter(line -> line.startsWith("Did you mean"))
                .ifPresent(doubt::withHint);
        return doubt;
    }
}
