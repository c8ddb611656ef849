package dev.eciton.antunit.internal.listeners;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.ProjectComponent;
import dev.eciton.api.Task;
import java.io.File;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Collects the failed tests in a build file. */
@Doc("Writes a build file that runs the failed tests again.")
public final class FailureListener extends ProjectComponent implements TestListener {
    private final Map<File, SuiteResult> suites = new LinkedHashMap<>();
    private @Nullable File file;

    @Doc("The build file to write.")
    public void setFile(File buildFile) {
        file = buildFile;
    }

    @Override
    public void suiteFinished(Task owner, SuiteResult finished) {
        if (file == null) {
            throw new BuildException("<failurelistener> needs the attribute \"file\"", getLocation());
        }
        suites.put(finished.file(), finished);
        ReportListener.write(getProject(), file, XmlDocument.of(this::write));
    }

    private void write(XmlDocument xml) throws XMLStreamException {
        xml.start("project").with("default", "antunit").with("xmlns:au", "antlib:org.apache.ant.antunit");
        xml.start("target").with("name", "antunit").start("au:antunit");
        xml.start("au:plainlistener").end();
        xml.start("file").with("file", "${ant.file}").end();
        xml.end().end();
        int number = 0;
        for (SuiteResult suite : suites.values()) {
            for (TestResult test : suite.tests()) {
                if (!test.faults().isEmpty()) {
                    writeTarget("test" + number++, suite.file(), test, xml);
                }
            }
        }
        xml.end();
    }

    private static void writeTarget(String name, File suite, TestResult test, XmlDocument xml)
            throws XMLStreamException {
        xml.start("target")
                .with("name", name)
                .with("description", test.faults().get(0).message());
        xml.start("ant")
                .with("antfile", suite.getName())
                .with("dir", suite.getParent())
                .with("inheritAll", false);
        for (String target : test.targets()) {
            xml.start("target").with("name", target).end();
        }
        xml.end().end();
    }
}
