package legacy;

import java.io.File;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.tools.ant.AntClassLoader;
import org.apache.tools.ant.BuildEvent;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.DefaultLogger;
import org.apache.tools.ant.DirectoryScanner;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.ProjectHelper;
import org.apache.tools.ant.PropertyHelper;
import org.apache.tools.ant.RuntimeConfigurable;
import org.apache.tools.ant.Task;
import org.apache.tools.ant.TaskContainer;
import org.apache.tools.ant.UnknownElement;
import org.apache.tools.ant.filters.BaseParamFilterReader;
import org.apache.tools.ant.filters.ChainableReader;
import org.apache.tools.ant.filters.TokenFilter;
import org.apache.tools.ant.input.InputHandler;
import org.apache.tools.ant.input.InputRequest;
import org.apache.tools.ant.launch.Locator;
import org.apache.tools.ant.taskdefs.Execute;
import org.apache.tools.ant.taskdefs.Javac;
import org.apache.tools.ant.taskdefs.LogStreamHandler;
import org.apache.tools.ant.taskdefs.compilers.CompilerAdapter;
import org.apache.tools.ant.taskdefs.condition.Condition;
import org.apache.tools.ant.taskdefs.condition.ConditionBase;
import org.apache.tools.ant.types.FileSet;
import org.apache.tools.ant.types.Path;
import org.apache.tools.ant.types.Resource;
import org.apache.tools.ant.types.ResourceCollection;
import org.apache.tools.ant.types.resources.comparators.ResourceComparator;
import org.apache.tools.ant.types.selectors.BaseExtendSelector;
import org.apache.tools.ant.util.FileNameMapper;

/** Tasks and types that are written against Apache Ant, and know nothing of Eciton. */
public final class Library {
    /** Sets a property to the names in its resource collections. */
    public static class Names extends Task {
        private final List<ResourceCollection> collections = new ArrayList<>();
        private String property;

        public void setProperty(String name) {
            property = name;
        }

        public void add(ResourceCollection collection) {
            collections.add(collection);
        }

        @Override
        public void execute() {
            getProject().setNewProperty(property, collections.stream().flatMap(ResourceCollection::stream)
                    .map(Resource::getName).sorted().collect(Collectors.joining(",")));
        }
    }

    /** Runs its children as Ant's own classes, by configuring each before it performs it. */
    public static class AsAnt extends Task implements TaskContainer {
        private final List<Task> tasks = new ArrayList<>();

        @Override
        public void addTask(Task task) {
            tasks.add(task);
        }

        @Override
        public void execute() {
            for (Task task : tasks) {
                task.maybeConfigure();
                task.perform();
            }
        }
    }

    /** Sets a property to the value of its one condition. */
    public static class Test extends ConditionBase {
        private String property;

        public void setProperty(String name) {
            property = name;
        }

        public void execute() {
            getProject().setNewProperty(property, String.valueOf(getConditions().nextElement().eval()));
        }
    }

    /** Appends to a path that it looks up by id. */
    public static class Append extends Task {
        private String to;
        private File file;

        public void setTo(String id) {
            to = id;
        }

        public void setFile(File file) {
            this.file = file;
        }

        @Override
        public void execute() {
            getProject().<Path>getReference(to).setLocation(file);
        }
    }

    /** Defines a task and a property source, and calls a macro, all from code. */
    public static class Program extends Task {
        @Override
        public void execute() {
            getProject().addTaskDefinition("names2", Names.class);
            PropertyHelper.getPropertyHelper(getProject()).add((PropertyHelper.PropertyEvaluator)
                    (name, helper) -> name.startsWith("upper:") ? name.substring(6).toUpperCase() : null);
            Task macro = getProject().createTask("remember");
            ((org.apache.tools.ant.DynamicAttribute) macro).setDynamicAttribute("value", "from code");
            macro.perform();
            // As a builder does: a node made in code, whose object is wanted afterwards.
            UnknownElement node = new PathNode();
            node.setProject(getProject());
            node.setOwningTarget(getOwningTarget());
            new RuntimeConfigurable(node, "path").setAttribute("location", "a");
            node.perform();
        }
    }

    public static class PathNode extends UnknownElement {
        PathNode() {
            super("path");
        }

        @Override
        public void execute() {
            getProject().setNewProperty("built", String.valueOf(getRealThing() instanceof Path));
        }
    }

    /** Runs a build file in a project of its own, and takes a property from it. */
    public static class OwnProject extends Task {
        private File file;

        public void setFile(File file) {
            this.file = file;
        }

        @Override
        public void execute() {
            Project own = new Project();
            own.init();
            own.setUserProperty("given", "gift");
            ProjectHelper.configureProject(own, file);
            own.executeTarget(own.getDefaultTarget());
            getProject().setNewProperty("answer", own.getProperty("answer"));
        }
    }

    /** Reports what old code assumes about its surroundings. */
    public static class Surroundings extends Task {
        @Override
        public void execute() {
            getProject().setNewProperty("own.jar", String.valueOf(Locator.getClassSource(getClass())));
            getProject().setNewProperty("ants.jar", String.valueOf(Locator.getClassSource(Project.class)));
            getProject().setNewProperty("context", String.valueOf(
                    Thread.currentThread().getContextClassLoader().getResource("legacy/antlib.xml") != null));
            try (AntClassLoader loader = new AntClassLoader()) {
                getProject().setNewProperty("jdk", loader.loadClass("javax.swing.JButton").getSimpleName() + ","
                        + com.sun.net.httpserver.HttpServer.class.getSimpleName());
            } catch (ClassNotFoundException e) {
                throw new BuildException(e);
            }
            System.out.println("printed");
        }
    }

    /** Starts a shell that prints its folder and a variable. */
    public static class Child extends Task {
        @Override
        public void execute() {
            Execute execute = new Execute(new LogStreamHandler(this, Project.MSG_INFO, Project.MSG_WARN));
            execute.setCommandline(new String[] {"sh", "-c", "echo $COLOUR $EXTRA in `basename \"$PWD\"`"});
            execute.setEnvironment(new String[] {"EXTRA=extra"});
            try {
                execute.execute();
            } catch (IOException e) {
                throw new BuildException(e);
            }
        }
    }

    /** Counts its runs in a static field, and makes Ant cache its class. */
    public static class Count extends Task {
        private static int runs;

        public void addConfiguredFileset(FileSet files) {
            log("files: " + files.size());
        }

        @Override
        public void execute() {
            log("run " + ++runs);
        }
    }

    public static class Ask extends Task {
        @Override
        public void execute() {
            InputRequest request = new InputRequest("Who?");
            getProject().getInputHandler().handleInput(request);
            log("heard " + request.getInput());
        }
    }

    public static class NeedsJUnit extends Task {
        @Override
        public void execute() {
            log(junit.runner.Version.id());
        }
    }

    public static class Crash extends Task {
        private boolean exit;

        public void setExit(boolean exit) {
            this.exit = exit;
        }

        @Override
        public void execute() {
            if (exit) {
                System.exit(3);
            }
            throw new IllegalStateException("broken");
        }
    }

    public static class CastsLoader extends Task {
        public void setAdd(File entry) {
            ((AntClassLoader) getClass().getClassLoader()).addPathComponent(entry);
        }

        @Override
        public void execute() {
            log(((AntClassLoader) getClass().getClassLoader()).getClasspath());
        }
    }

    /** Not a task of Ant's, but it wants Ant's project. */
    public static class Bean {
        private Project project;

        public void setProject(Project project) {
            this.project = project;
        }

        public void execute() {
            project.setNewProperty("bean", "ran");
        }
    }

    /** A file set that keeps only the last of the files that its patterns choose. */
    public static class LastFile extends FileSet {
        @Override
        public DirectoryScanner getDirectoryScanner(Project project) {
            DirectoryScanner scanner = super.getDirectoryScanner(project);
            scanner.setIncludes(new String[] {Collections.max(List.of(scanner.getIncludedFiles()))});
            scanner.scan();
            return scanner;
        }
    }

    public static class Even implements Condition {
        private int value;

        public void setValue(int value) {
            this.value = value;
        }

        @Override
        public boolean eval() {
            return value % 2 == 0;
        }
    }

    /** Selects the files whose names have a length. */
    public static class NameLength extends BaseExtendSelector {
        private int length;

        public void setLength(int length) {
            this.length = length;
        }

        @Override
        public boolean isSelected(File basedir, String name, File file) {
            return file.getName().length() == (getParameters() == null ? length : Integer.parseInt(getParameters()[0].getValue()));
        }
    }

    public static class Shortest extends ResourceComparator {
        @Override
        protected int resourceCompare(Resource first, Resource second) {
            return first.toString().length() - second.toString().length();
        }
    }

    public static class Upper implements FileNameMapper {
        @Override
        public void setFrom(String from) {}

        @Override
        public void setTo(String to) {}

        @Override
        public String[] mapFileName(String name) {
            return new String[] {name.toUpperCase()};
        }
    }

    public static class Shout extends FilterReader implements ChainableReader {
        public Shout() {
            this(Reader.nullReader());
        }

        public Shout(Reader in) {
            super(in);
        }

        @Override
        public int read() throws IOException {
            int next = super.read();
            return next < 0 ? next : Character.toUpperCase(next);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int next = read();
            buffer[offset] = (char) next;
            return next < 0 ? -1 : 1;
        }

        @Override
        public Reader chain(Reader in) {
            return new Shout(in);
        }
    }

    /** Only Ant's javac can take it. */
    public static class Compiler implements CompilerAdapter {
        private Javac javac;

        @Override
        public void setJavac(Javac javac) {
            this.javac = javac;
        }

        @Override
        public boolean execute() {
            javac.log("compiling " + javac.getFileList()[0].getName());
            return true;
        }
    }

    /** Takes plain beans, which use no API at all. */
    public static class Gather extends Task {
        public void addConfigured(Supplier<String> word) {
            getProject().setNewProperty("word", word.get());
        }
    }

    public static class Word implements Supplier<String> {
        private String text;

        public void setText(String text) {
            this.text = text;
        }

        @Override
        public String get() {
            return text;
        }
    }

    public static class Twice implements TokenFilter.Filter {
        @Override
        public String filter(String token) {
            return token + token;
        }
    }

    /** Gives a property and its first parameter in the place of the text. */
    public static class Stamp extends BaseParamFilterReader {
        private Reader text;

        public Stamp(Reader in) {
            super(in);
        }

        @Override
        public int read() throws IOException {
            if (text == null) {
                text = new StringReader(getProject().getProperty("stamp") + getParameters()[0].getValue());
            }
            return text.read();
        }
    }

    public static class Logger extends DefaultLogger {
        @Override
        public void taskFinished(BuildEvent event) {
            out.println("done " + event.getTarget().getName() + "/" + event.getTask().getTaskName());
        }
    }

    public static class Answer implements InputHandler {
        @Override
        public void handleInput(InputRequest request) {
            request.setInput("answer to " + request.getPrompt());
        }
    }
}
