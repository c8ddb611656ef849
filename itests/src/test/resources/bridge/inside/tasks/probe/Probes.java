package probe;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import org.apache.tools.ant.AntClassLoader;
import org.apache.tools.ant.BuildEvent;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.DefaultLogger;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.ProjectHelper;
import org.apache.tools.ant.PropertyHelper;
import org.apache.tools.ant.Target;
import org.apache.tools.ant.Task;
import org.apache.tools.ant.TaskContainer;
import org.apache.tools.ant.launch.Locator;
import org.apache.tools.ant.property.PropertyExpander;
import org.apache.tools.ant.taskdefs.Echo;
import org.apache.tools.ant.taskdefs.MacroInstance;
import org.apache.tools.ant.taskdefs.optional.junit.XMLResultAggregator;
import org.apache.tools.ant.types.FileSet;
import org.apache.tools.ant.types.PatternSet;

/** Tasks that say what they see of Ant. They go on a class path of their own. */
public final class Probes {
    /** Runs the method that an attribute names. */
    public static class Probe extends Task {
        private String what;
        private Class<?> kind;
        private final List<FileSet> sources = new ArrayList<>();

        public void setWhat(String what) {
            this.what = what;
        }

        public void setKind(Class<?> kind) {
            this.kind = kind;
        }

        public void addConfiguredSources(FileSet files) {
            sources.add(files);
        }

        @Override
        public void execute() {
            try {
                getClass().getMethod(what).invoke(this);
            } catch (ReflectiveOperationException e) {
                throw new BuildException(e.getCause());
            }
        }

        private void say(Object... parts) {
            log("out: " + what + " " + java.util.Arrays.toString(parts), Project.MSG_WARN);
        }

        public void attributes() {
            say(kind.getName(), sources.get(0).size());
        }

        public void loader() throws Exception {
            AntClassLoader own = (AntClassLoader) getClass().getClassLoader();
            say(new File(own.getClasspath()).getName(), Locator.getClassSource(getClass()).getName());
            say(own.getResource("/probe/Probes.class") != null, own.getResource("../build.xml") != null);
            own.addPathElement(getProject().resolveFile("other-classes").getPath());
            say(own.getClasspath().split(File.pathSeparator).length, Class.forName("late.Late").getName());
            say(Project.class.getClassLoader().loadClass("lib.Shelf") == Class.forName("lib.Shelf"));
            say(getProject().createTask("junitreport") instanceof XMLResultAggregator);
        }

        public void system() {
            List<String> path = new ArrayList<>();
            for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
                path.add(new File(entry).getName());
            }
            say(path.containsAll(List.of("ant.jar", "ant-launcher.jar", "lib-classes")), path.toString().contains("felix"));
            say(System.getProperty("ant.home").equals(getProject().getProperty("ant.home")));
        }

        public void hidden() throws Exception {
            for (ClassLoader loader : List.of(
                    getClass().getClassLoader(),
                    Project.class.getClassLoader(),
                    Thread.currentThread().getContextClassLoader(),
                    ClassLoader.getSystemClassLoader(),
                    getProject().createClassLoader(null),
                    new AntClassLoader(),
                    new URLClassLoader(new URL[0]))) {
                List<Object> seen = new ArrayList<>();
                for (String name : List.of("org.osgi.framework.Bundle", "org.apache.felix.framework.Felix")) {
                    seen.addAll(Collections.list(loader.getResources(name.replace('.', '/') + ".class")));
                    try {
                        seen.add(loader.loadClass(name));
                    } catch (ClassNotFoundException e) {
                        seen.add("none");
                    }
                }
                say(seen, loader.loadClass("com.sun.tools.javac.Main").getSimpleName());
            }
            say(
                    Project.class.getResource("version.txt").getProtocol(),
                    new File(Project.class.getProtectionDomain().getCodeSource().getLocation().toURI()).getName());
        }

        public void project() {
            Project project = getProject();
            project.setName("renamed");
            project.setDescription("told");
            say(project.getName(), project.getProperty("ant.project.name"), project.getDescription());
            say(project.getTargets().containsKey(""), project.getReference("renamed") == project);
            say(project.getReference("ant.projectHelper") instanceof ProjectHelper, project.hasReference("ant.targets"));
            Task first = project.getTargets().get("known").getTasks()[0];
            say(first.getTaskName(), first.getRuntimeConfigurableWrapper().getAttributeMap());
            MacroInstance macro = (MacroInstance) project.createTask("greet");
            macro.setDynamicAttribute(macro.getMacroDef().getAttributes().get(0).getName(), "code");
            macro.perform();
        }

        public void parse() {
            org.apache.tools.ant.taskdefs.ImportTask reader = new org.apache.tools.ant.taskdefs.ImportTask();
            reader.bindToOwner(this);
            reader.setOwningTarget(getProject().getTargets().get(""));
            reader.setFile("more.xml");
            reader.execute();
            getProject().executeTarget("more");
        }

        public void targets() {
            Target made = new Target();
            made.setName("made");
            made.addTask(echo("in the made target"));
            getProject().addTarget(made);
            made.addDependency("known");
            getProject().getTargets().get("known").addTask(echo("added to the known target"));
            getProject().getTargets().get("all").addDependency("made");
            getProject().setDefault("all");
        }

        private Task echo(String text) {
            Echo echo = (Echo) getProject().createTask("echo");
            echo.setMessage("out: " + text);
            return echo;
        }

        public void change() {
            FileSet files = getProject().getReference("changed.files");
            files.setExcludes("**/Version.java");
            getProject().<PatternSet>getReference("changed.patterns").createInclude().setName("**/Late.java");
            say(files == getProject().getReference("changed.files"));
        }

        public void logger() {
            DefaultLogger logger = (DefaultLogger) getProject().getBuildListeners().firstElement();
            int level = logger.getMessageOutputLevel();
            logger.setMessageOutputLevel(Project.MSG_WARN);
            log("out: not shown");
            say(level, logger.getMessageOutputLevel());
            logger.setMessageOutputLevel(level);
        }

        public void listen() {
            getProject().addBuildListener(new DefaultLogger() {
                @Override
                public void taskStarted(BuildEvent event) {
                    getProject().removeBuildListener(this);
                    getProject().setNewProperty("heard", "" + new TreeMap<>(
                            event.getTask().getRuntimeConfigurableWrapper().getAttributeMap()));
                }

                @Override
                public void messageLogged(BuildEvent event) {}
            });
        }

        public void expander() {
            PropertyHelper.getPropertyHelper(getProject()).add((PropertyExpander) (text, position, next) -> {
                int start = position.getIndex();
                if (!text.startsWith("$[", start)) {
                    return null;
                }
                position.setIndex(text.indexOf(']', start) + 1);
                return text.substring(start + 2, position.getIndex() - 1);
            });
        }

        public void factory() throws Exception {
            URL.setURLStreamHandlerFactory(protocol -> !protocol.equals("own") ? null : new URLStreamHandler() {
                @Override
                protected URLConnection openConnection(URL url) {
                    return new URLConnection(url) {
                        @Override
                        public void connect() {}

                        @Override
                        public InputStream getInputStream() {
                            return new ByteArrayInputStream(url.getPath().getBytes());
                        }
                    };
                }
            });
            say(new String(new URL("own:text").openStream().readAllBytes()));
        }
    }

    /** Says how often its class has run. */
    public static class Count extends Task {
        private static int runs;

        @Override
        public void execute() {
            log("out: " + getTaskName() + " run " + ++runs);
        }
    }

    /** Has another thread do its work, which takes this object's monitor. */
    public static class Delegating implements org.apache.tools.ant.taskdefs.condition.Condition {
        @Override
        public boolean eval() {
            return !Thread.holdsLock(this)
                    && java.util.concurrent.CompletableFuture.supplyAsync(this::answer).join();
        }

        private synchronized boolean answer() {
            return true;
        }
    }

    /** Runs its children as Ant's own classes, and says what they throw. */
    public static class AsAnt extends Task implements TaskContainer {
        private final List<Task> tasks = new ArrayList<>();

        @Override
        public void addTask(Task task) {
            tasks.add(task);
        }

        @Override
        public void execute() {
            for (Task task : tasks) {
                try {
                    task.maybeConfigure();
                    task.perform();
                } catch (BuildException e) {
                    log("out: caught " + e.getMessage().replaceAll("\\R", " ").replaceAll("\\S*/", ""));
                }
            }
        }
    }
}
