package dev.eciton.cli.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.engine.Finding;
import java.io.PrintStream;
import java.util.List;

/** The text of {@code --check}. */
final class CheckReport {
    private CheckReport() {}

    /** Prints the findings, the faults last, and gives the exit code. */
    static int print(List<Finding> findings, PrintStream out, int level) {
        if (level >= Project.MSG_INFO) {
            printNotes("Through the Ant bridge:", only(findings, Finding.Severity.BRIDGED), out);
        }
        List<BuildException> unchecked = only(findings, Finding.Severity.UNCHECKED);
        if (level >= Project.MSG_VERBOSE) {
            printNotes("Known only when the build runs:", unchecked, out);
        }
        if (level >= Project.MSG_INFO) {
            for (BuildException doubt : unchecked) {
                if (isMisspelt(doubt)) {
                    out.println();
                    out.println("Warning: " + doubt.getReport());
                }
            }
        }
        List<BuildException> faults = only(findings, Finding.Severity.FAULT);
        for (BuildException fault : faults) {
            out.println();
            out.println(fault.getReport());
        }
        out.println();
        out.println(
                faults.isEmpty()
                        ? "No faults found."
                        : faults.size() + (faults.size() == 1 ? " fault found." : " faults found."));
        if (level == Project.MSG_INFO && !unchecked.isEmpty()) {
            out.println("Not checked, because only a run can tell: " + unchecked.size() + " (-v lists them).");
        }
        return faults.isEmpty() ? 0 : 1;
    }

    private static boolean isMisspelt(BuildException doubt) {
        return doubt.getHint().filter(hint -> hint.startsWith("Did you mean")).isPresent();
    }

    private static List<BuildException> only(List<Finding> findings, Finding.Severity severity) {
        return findings.stream()
                .filter(finding -> finding.severity() == severity)
                .map(Finding::detail)
                .toList();
    }

    private static void printNotes(String heading, List<BuildException> notes, PrintStream out) {
        if (!notes.isEmpty()) {
            out.println();
            out.println(heading);
            notes.forEach(note -> out.println("  " + note));
        }
    }
}
