package dev.eciton.tasks.test.internal.launcher;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.EnumeratedAttribute;
import dev.eciton.tasks.test.internal.format.Format;
import dev.eciton.tasks.test.internal.format.LegacyTextReport;
import dev.eciton.tasks.test.internal.format.LegacyXmlReport;
import dev.eciton.tasks.test.internal.result.ClassResult;
import dev.eciton.tasks.test.internal.run.Conditional;
import dev.eciton.types.io.FileUtils;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A report of each class, or a listener of the JUnit Platform's. */
@Doc("A report of each class, or a listener of the JUnit Platform's.")
public final class Listener extends Conditional {
    @Nullable
    String classname;

    boolean sendSysOut;
    boolean sendSysErr;
    private @Nullable Type type;
    private @Nullable String resultFile;
    private @Nullable String extension;
    private @Nullable File outputDir;
    private boolean useLegacyReportingName = true;

    /** The predefined formats. */
    public static final class Type extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"legacy-plain", "legacy-brief", "legacy-xml"};
        }
    }

    @Doc("The format.")
    public void setType(Type value) {
        type = value;
    }

    @Doc("A TestExecutionListener. If it is written for Ant, Ant runs the task.")
    public void setClassname(String value) {
        classname = value;
    }

    @Doc("The file; by default TEST-, the class's name and the extension.")
    public void setResultFile(String value) {
        resultFile = value;
    }

    @Doc("The extension of the file, without its dot.")
    public void setExtension(String value) {
        extension = value;
    }

    @Doc("The folder of the file; by default that of the test.")
    public void setOutputDir(File value) {
        outputDir = value;
    }

    @Doc("Whether the tests' output goes to the report, and not to the log.")
    public void setSendSysOut(boolean value) {
        sendSysOut = value;
    }

    @Doc("Whether the tests' error output goes to the report, and not to the log.")
    public void setSendSysErr(boolean value) {
        sendSysErr = value;
    }

    @Doc("Whether tests have the names of JUnit 4, as by default, or those that are displayed.")
    public void setUseLegacyReportingName(boolean value) {
        useLegacyReportingName = value;
    }

    void check() {
        if (type == null && classname == null) {
            throw new BuildException("<listener> has neither type nor classname", getLocation())
                    .withHint("Set type to legacy-plain, legacy-brief or legacy-xml.");
        }
    }

    boolean isReport() {
        return classname == null;
    }

    void write(String className, File folder, ClassResult result) throws IOException {
        String format = String.valueOf(Objects.requireNonNull(type).getValue());
        boolean xml = format.equals("legacy-xml");
        String name = resultFile != null
                ? resultFile
                : "TEST-" + className + "." + Objects.requireNonNullElse(extension, xml ? "xml" : "txt");
        Format report = xml
                ? new LegacyXmlReport(getProject(), useLegacyReportingName, sendSysOut, sendSysErr)
                : new LegacyTextReport(format.equals("legacy-brief"), useLegacyReportingName, sendSysOut, sendSysErr);
        report.save(
                getProject(),
                FileUtils.resolveFile(outputDir == null ? folder : outputDir, name),
                StandardCharsets.UTF_8,
                result);
    }
}
