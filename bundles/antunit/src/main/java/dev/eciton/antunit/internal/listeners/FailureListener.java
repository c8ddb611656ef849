package dev.eciton.antunit.internal.listeners;

import static dev.eciton.types.text.XmlText.SPELLING;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.ProjectComponent;
import dev.eciton.api.Task;
import java.io.File;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the failed tests in a build file. */
@Doc("Writes a build file that runs the failed tests again.")
public final class FailureListener extends ProjectComponent implements TestListener {
    private static final String HEAD = """
            <?xml version="1.0" encoding="UTF-8"?>
            <project default="antunit" xmlns:au="antlib:org.apache.ant.antunit">
              <target name="antunit">
                <au:antunit>
                  <au:plainlistener/>
                  <file file="${ant.file}"/>
                </au:antunit>
              </target>
            """;

    private final Map<File, SuiteResult> suites = new LinkedHashMap<>();
    private @Nullable File file;

    @Doc("The build file to write.")
    public void setFile(File buildFile) {
        file = buildFile;
    }

    @Override
    public void suiteFinished(Task owner, SuiteResult finished) {
        if (file == null) {
            throw new BuildException("The file attribute of failurelistener is required.", getLocation());
        }
        suites.put(finished.file(), finished);
        StringBuilder xml = new StringBuilder(HEAD);
        int number = 0;
        for (SuiteResult suite : suites.values()) {
            for (TestResult test : suite.tests()) {
                if (!test.faults().isEmpty()) {
                    xml.append("  <target")
                            .append(SPELLING.attribute("name", "test" + number++))
                            .append(SPELLING.attribute(
                                    "description", test.faults().get(0).message()))
                            .append(">\n    <ant")
                            .append(SPELLING.attribute("antfile", suite.file().getName()))
                            .append(SPELLING.attribute("dir", suite.file().getParent()))
                            .append(" inheritAll=\"false\">\n");
                    test.targets()
                            .forEach(target -> xml.append("      <target")
                                    .append(SPELLING.attribute("name", target))
                                    .append("/>\n"));
                    xml.append("    </ant>\n  </target>\n");
                }
            }
        }
        ReportListener.write(getProject(), file, xml + "</project>\n");
    }
}
