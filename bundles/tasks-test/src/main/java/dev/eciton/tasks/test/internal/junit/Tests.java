package dev.eciton.tasks.test.internal.junit;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.tasks.test.internal.run.ChoosesClasses;
import dev.eciton.tasks.test.internal.run.ClassChoice;
import dev.eciton.tasks.test.internal.run.Conditional;
import dev.eciton.tasks.test.runner.Selection;
import dev.eciton.types.FileSet;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What {@code <test>} and {@code <batchtest>} have in common. */
public abstract class Tests extends Conditional implements TakesRules, ChoosesClasses {
    final List<Formatter> formatters = new ArrayList<>();

    @Nullable
    File todir;

    boolean skipNonTests;
    private final Rules rules = new Rules();
    private final ClassChoice choice = new ClassChoice();

    @Override
    public final ClassChoice choice() {
        return choice;
    }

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
    public static final class Single extends Tests implements ChoosesClasses.ByName {
        private @Nullable String outfile;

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
            String name = choice().className(getLocation());
            List<String> methods = choice().methods();
            for (String method : Objects.requireNonNullElse(methods, List.<String>of())) {
                if (!method.matches("\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*")) {
                    throw new BuildException("\"" + method + "\" is no name of a method", getLocation())
                            .withHint("Separate the methods by commas.");
                }
            }
            return List.of(new Selection(name, methods, List.of()));
        }
    }

    /** The classes of some files. */
    @Doc("A class of tests for each .java or .class file.")
    public static final class Many extends Tests implements ChoosesClasses.ByFiles {

        @Doc("Files whose names are those of classes.")
        public void addFileset(FileSet files) {
            add(files);
        }

        @Override
        List<Selection> classes() {
            return choice().classesOfFiles(List.of(".java", ".class"));
        }
    }
}
