package dev.eciton.tasks.test.internal.junit;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.EnumeratedAttribute;
import dev.eciton.tasks.test.internal.run.Conditional;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A report of each class. */
@Doc("A report of each class.")
public final class Formatter extends Conditional {
    private static final String ANT = "org.apache.tools.ant.taskdefs.optional.junit.";

    /** Ant's own classes, and the types that they stand for. */
    private static final Map<String, String> STOCK = Map.of(
            ANT + "XMLJUnitResultFormatter",
            "xml",
            ANT + "PlainJUnitResultFormatter",
            "plain",
            ANT + "BriefJUnitResultFormatter",
            "brief",
            ANT + "SummaryJUnitResultFormatter",
            "summary",
            ANT + "FailureRecorder",
            "failure");

    private @Nullable String type;
    private @Nullable String foreignClass;
    private String extension = ".txt";
    private boolean useFile = true;

    /** The predefined formats. */
    public static final class Type extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"plain", "xml", "brief", "failure"};
        }
    }

    @Doc("The format. As in Ant, it sets the extension, so an extension must stand after it.")
    public void setType(Type value) {
        use(String.valueOf(value.getValue()));
    }

    @Doc("A formatter that is written for Ant. Unless it is one of Ant's own, Ant runs the task.")
    public void setClassname(String name) {
        String stock = STOCK.get(name);
        if (stock == null) {
            foreignClass = name;
        } else {
            use(stock);
        }
    }

    private void use(String format) {
        type = format;
        foreignClass = null;
        extension = format.equals("xml") ? ".xml" : ".txt";
    }

    @Doc("What follows the name of the file, with its dot.")
    public void setExtension(String value) {
        extension = value;
    }

    @Doc("Whether the report goes to a file, as by default, or to the log.")
    public void setUseFile(boolean value) {
        useFile = value;
    }

    @Nullable
    String foreignClass() {
        return foreignClass;
    }

    String type() {
        if (type == null) {
            throw new BuildException("<formatter> has neither type nor classname", getLocation())
                    .withHint("Set type to plain, brief, xml or failure.");
        }
        return type;
    }

    /** The extension of its file, or nothing if it writes to the log. */
    Optional<String> extension() {
        return useFile ? Optional.of(extension) : Optional.empty();
    }
}
