package dev.eciton.tasks.test.internal.report;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Task;
import dev.eciton.types.FileSet;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Merges the XML reports of tests into one file, and makes pages of it. */
@Doc("Merges the XML reports of tests into one file, and makes pages of it.")
public final class JUnitReport extends Task {
    private final List<FileSet> sets = new ArrayList<>();
    private final List<Report> reports = new ArrayList<>();
    private String tofile = "TESTS-TestSuites.xml";
    private @Nullable File todir;

    @Doc("The name of the merged file; by default TESTS-TestSuites.xml.")
    public void setTofile(String value) {
        tofile = value;
    }

    @Doc("The folder of the merged file; by default the base folder.")
    public void setTodir(File value) {
        todir = value;
    }

    @Doc("The reports to merge. Only files that end in .xml count.")
    public void addFileset(FileSet set) {
        sets.add(set);
    }

    @Doc("Pages of the merged results.")
    public void addReport(Report report) {
        reports.add(report);
    }

    @Override
    public void execute() {
        File merged = new File(Objects.requireNonNullElse(todir, getProject().getBaseDir()), tofile);
        List<File> files = new ArrayList<>();
        for (FileSet set : sets) {
            for (String name : set.getDirectoryScanner(getProject()).getIncludedFiles()) {
                File file = new File(set.getDir(getProject()), name);
                if (name.endsWith(".xml") && !file.equals(merged)) {
                    files.add(file);
                }
            }
        }
        try {
            Merger merger = new Merger(this);
            List<Suite> suites = merger.merge(files, merged);
            for (Report report : reports) {
                report.write(this, merger, suites, merged);
            }
        } catch (IOException | InvalidPathException e) {
            throw new BuildException("Cannot write the report of " + merged + ": " + e, e, getLocation());
        }
    }
}
