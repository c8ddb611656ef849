package dev.eciton.tasks.core.internal.propertyfiles;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.EnumeratedAttribute;
import dev.eciton.api.Project;
import dev.eciton.api.PropertyFiles;
import dev.eciton.api.Task;
import dev.eciton.tasks.core.internal.IoErrors;
import dev.eciton.tasks.core.internal.Output;
import dev.eciton.types.PropertySet;
import dev.eciton.types.RegularExpression;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.text.XmlText;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

@Doc("Lists properties, sorted, in the log or in a file.")
public final class EchoProperties extends Task {
    private final List<PropertySet> propertySets = new ArrayList<>();
    private @Nullable File srcFile;
    private @Nullable File destFile;
    private String prefix = "";
    private String regex = "";
    private @Nullable Format format;
    private boolean failOnError = true;

    @Doc("Properties to list.")
    public void addPropertyset(PropertySet nested) {
        propertySets.add(nested);
    }

    @Doc("A property file to list in place of the project's properties.")
    public void setSrcFile(File srcFile) {
        this.srcFile = srcFile;
    }

    @Doc("The file to write; by default, the log.")
    public void setDestFile(File destFile) {
        this.destFile = destFile;
    }

    @Doc("List the properties whose names start with this.")
    public void setPrefix(String prefix) {
        this.prefix = prefix;
    }

    @Doc("List the properties whose names match this.")
    public void setRegex(String regex) {
        this.regex = regex;
    }

    @Doc("The format; text by default.")
    public void setFormat(Format format) {
        this.format = format;
    }

    @Doc("Whether a file that cannot be read or written fails the build; true by default.")
    public void setFailOnError(boolean failOnError) {
        this.failOnError = failOnError;
    }

    @Override
    public void execute() {
        if (!prefix.isEmpty() && !regex.isEmpty()) {
            throw new BuildException("<echoproperties> has both prefix and regex: remove one");
        }
        Map<String, String> selected = selected();
        try {
            Map<String, String> listed = new HashMap<>(srcFile == null ? Map.of() : read(srcFile));
            listed.putAll(selected);
            write(listed);
        } catch (BuildException e) {
            if (failOnError) {
                throw e;
            }
            log(e, Project.MSG_INFO);
        }
    }

    private boolean isFiltered() {
        return !prefix.isEmpty() || !regex.isEmpty() || !propertySets.isEmpty();
    }

    private Map<String, String> selected() {
        if (!isFiltered()) {
            return srcFile == null ? getProject().getProperties() : Map.of();
        }
        Map<String, String> selected = new HashMap<>();
        if (!prefix.isEmpty() || !regex.isEmpty()) {
            Predicate<String> wanted = regex.isEmpty()
                    ? name -> name.startsWith(prefix)
                    : RegularExpression.compile(regex, 0).asPredicate();
            for (String name : getProject().getPropertyNames()) {
                String value = wanted.test(name) ? getProject().getProperty(name) : null;
                if (value != null) {
                    selected.put(name, value);
                }
            }
        }
        propertySets.forEach(set -> selected.putAll(set.toMap()));
        return selected;
    }

    private Map<String, String> read(File source) {
        try (InputStream in = FileAccess.of(getProject()).open(source.toPath())) {
            return PropertyFiles.read(in, getProject(), source.getPath());
        } catch (IOException e) {
            throw IoErrors.of("read", source, e);
        }
    }

    private void write(Map<String, String> properties) {
        boolean xml = format != null && "xml".equals(format.getValue());
        String text = String.join(
                System.lineSeparator(),
                xml
                        ? asXml(properties)
                        : PropertySyntax.plainFile(
                                "Ant properties", PropertySyntax.plainTime(getProject()), new TreeMap<>(properties)));
        if (destFile == null) {
            log(text);
            return;
        }
        FileAccess files = FileAccess.of(getProject());
        if (files.isDirectory(destFile.toPath())) {
            throw new BuildException("The destfile " + destFile + " is a folder: name a file");
        }
        if (!failOnError && !files.exists(destFile.toPath().resolveSibling(".").normalize())) {
            throw new BuildException("Cannot write " + destFile + ": its folder does not exist");
        }
        Output.write(
                getProject(), destFile, (text + System.lineSeparator()).getBytes(StandardCharsets.UTF_8), false, false);
    }

    private static List<String> asXml(Map<String, String> properties) {
        List<String> lines = new ArrayList<>(List.of(XmlText.DECLARATION + "<properties>"));
        new TreeMap<>(properties)
                .forEach((name, value) -> lines.add("\t<property" + XmlText.DROPPING.attribute("name", name)
                        + XmlText.DROPPING.attribute("value", value) + " />"));
        lines.add("</properties>");
        return lines;
    }

    /** The format of a listing. */
    public static final class Format extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"xml", "text"};
        }
    }
}
