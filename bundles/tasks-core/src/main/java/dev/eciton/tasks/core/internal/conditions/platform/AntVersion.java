package dev.eciton.tasks.core.internal.conditions.platform;

import dev.eciton.api.BuildException;
import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.api.Task;
import dev.eciton.tasks.core.internal.Attributes;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

@Doc("Tests the version of Ant's language that the build runs on, or sets a property to it.")
public final class AntVersion extends Task implements Condition {
    private static final Pattern NUMBER = Pattern.compile("version (\\d+(?:\\.\\d+)*)");

    private @Nullable String atLeast;
    private @Nullable String exactly;
    private @Nullable String property;

    @Doc("The oldest version that will do.")
    public void setAtLeast(String atLeast) {
        this.atLeast = atLeast;
    }

    @Doc("The only version that will do.")
    public void setExactly(String exactly) {
        this.exactly = exactly;
    }

    @Doc("The property to set to the version, if it will do.")
    public void setProperty(String property) {
        this.property = property;
    }

    @Override
    public void execute() {
        String name = Attributes.required(property, "<antversion> as a task needs the attribute property");
        if ((atLeast == null && exactly == null) || eval()) {
            getProject().setNewProperty(name, version());
        }
    }

    @Override
    public boolean eval() {
        if (atLeast != null && exactly != null) {
            throw new BuildException("<antversion> has both atleast and exactly: remove one");
        }
        if (atLeast != null) {
            return DottedVersion.compare(version(), "atleast", atLeast) >= 0;
        }
        return DottedVersion.compare(
                        version(),
                        "exactly",
                        Attributes.required(
                                exactly, "<antversion> as a condition needs the attribute atleast or exactly"))
                == 0;
    }

    private String version() {
        String banner = getProject().getProperty("ant.version");
        Matcher number = NUMBER.matcher(String.valueOf(banner));
        if (!number.find()) {
            throw new BuildException("The property ant.version names no version: " + banner);
        }
        return number.group(1);
    }
}
