package dev.eciton.tasks.test.internal.junit;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.tasks.test.internal.run.Conditional;
import dev.eciton.tasks.test.internal.run.Names;
import dev.eciton.tasks.test.runner.Selection;
import dev.eciton.types.FileSet;
import dev.eciton.types.ResourceCollection;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code <test>} and {@code <batchtest>} have in common. */
public abstract class Tests extends Conditional implements TakesRules {
    final List<Formatter> formatters = new ArrayList<>();

    @Nullable
    File todir;

    boolean skipNonTests;
    private final Rules rules = new Rules();

    @Override
    public final Rules rules() {
        return rules;
    }

    @Doc("The folder of the reports; by default the base folder.")
    public void setTodir(File value) {
        todir = value;
    }

    @Doc("Whether a class that holds no test is left out, and is no error.")
    public void setSkipNonTests(boolean value) {
        skipNonTests = value;
    }

    @Doc("A report of these classes, beside those of the task.")
    public void addFormatter(Formatter formatter) {
        formatters.add(formatter);
    }

    abstract List<Selection> classes();

    /** The name of the reports, without an extension, if the element gives one. */
    @Nullable
    String outfile() {
        return null;
    }

    /** One class. */
    @Doc("One class of tests.")
    public static final class Single extends Tests {
        private @Nullable String name;
        private @Nullable String methods;
        private @Nullable String outfile;

        @Doc("The class's name.")
        public void setName(String value) {
            name = value;
        }

        @Doc("The methods to run, separated by commas; by default all.")
        public void setMethods(String value) {
            methods = value;
        }

        @Doc("The name of the reports, without an extension; by default TEST- and the class's name.")
        public void setOutfile(String value) {
            outfile = value;
        }

        @Override
        @Nullable
        String outfile() {
            return outfile;
        }

        @Override
        List<Selection> classes() {
            if (name == null || name.isEmpty()) {
                throw new BuildException("<test> has no name", getLocation()).withHint("Set name to that of a class.");
            }
            for (String method : Names.split(methods)) {
                if (!method.matches("\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*")) {
                    throw new BuildException("\"" + method + "\" is no name of a method", getLocation())
                            .withHint("Separate the methods by commas.");
                }
            }
            return List.of(new Selection(name, methods == null ? null : Names.split(methods), List.of()));
        }
    }

    /** The classes of some files. */
    @Doc("A class of tests for each .java or .class file.")
    public static final class Many extends Tests {
        private final List<ResourceCollection> collections = new ArrayList<>();

        @Doc("Files whose names are those of classes.")
        public void addFileset(FileSet files) {
            collections.add(files);
        }

        @Doc("Any resources whose names are those of classes.")
        public void add(ResourceCollection collection) {
            collections.add(collection);
        }

        @Override
        List<Selection> classes() {
            return Names.classesOf(collections, List.of(".java", ".class"));
        }
    }
}
