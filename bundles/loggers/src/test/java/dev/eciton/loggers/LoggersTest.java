package dev.eciton.loggers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.api.Build;
import dev.eciton.api.BuildEvent;
import dev.eciton.api.BuildException;
import dev.eciton.api.BuildLogger;
import dev.eciton.api.Project;
import dev.eciton.api.Target;
import dev.eciton.api.Task;
import dev.eciton.api.tests.TestProgress;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class LoggersTest {
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final TestProgress tests = new TestProgress();
    private final List<Target> targets = new ArrayList<>();
    private final Project project =
            stub(Project.class, Map.of("getBuild", stub(Build.class, Map.of("getState", tests)), "topoSort", targets));
    private final Target idle = target("idle");
    private final Target busy = target("busy");

    private static <T> T stub(Class<T> type, Map<String, ?> answers) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) ->
                        method.getName().equals("equals") ? proxy == arguments[0] : answers.get(method.getName())));
    }

    private Target target(String name) {
        Target target = stub(Target.class, Map.of("getName", name, "getProject", project));
        targets.add(target);
        return target;
    }

    private BuildEvent event(Target target, Task task, Throwable failure) {
        return new BuildEvent(project, target, task, null, Project.MSG_VERBOSE, failure);
    }

    /** What a logger makes of a build with a target that says nothing, and one whose task speaks. */
    private String logOf(String antClass, BuildException failure) {
        BuildLogger logger =
                Loggers.forAntClass("org.apache.tools.ant." + antClass).orElseThrow();
        output.reset();
        PrintStream stream = new PrintStream(output, true, StandardCharsets.UTF_8);
        logger.setOutputPrintStream(stream);
        logger.setErrorPrintStream(stream);
        logger.setMessageOutputLevel(Project.MSG_INFO);
        Task task = new Task() {
            @Override
            public String getTaskName() {
                assertThat(Thread.holdsLock(logger)).isFalse();
                return "say";
            }

            @Override
            public void execute() {}
        };
        logger.buildStarted(event(null, null, null));
        logger.targetStarted(event(idle, null, null));
        logger.messageLogged(new BuildEvent(project, idle, null, "detail", Project.MSG_VERBOSE, null));
        logger.targetFinished(event(idle, null, null));
        logger.targetStarted(event(busy, null, null));
        logger.taskStarted(event(busy, task, null));
        logger.messageLogged(new BuildEvent(project, busy, task, "a < b", Project.MSG_WARN, null));
        logger.taskFinished(event(busy, task, failure));
        logger.targetFinished(event(busy, null, failure));
        logger.buildFinished(event(null, null, failure));
        return output.toString(StandardCharsets.UTF_8);
    }

    @Test
    void theXmlLogNestsMessagesInTasksInTargets() throws Exception {
        String text = logOf("XmlLogger", new BuildException("two\nlines"));
        Document log = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(output.toByteArray()));
        XPath path = XPathFactory.newInstance().newXPath();

        assertThat(text.lines())
                .startsWith(
                        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>",
                        "<?xml-stylesheet type=\"text/xsl\" href=\"log.xsl\"?>")
                .contains("\t\t\t<message priority=\"warn\"><![CDATA[a < b]]></message>");
        assertThat(path.evaluate("/build/target[@name='busy']/task[@name='say'][@time]/message", log))
                .isEqualTo("a < b");
        assertThat(path.evaluate("count(/build/target[@name='idle'][not(*)])", log))
                .isEqualTo("1");
        assertThat(path.evaluate("/build/@error", log)).isEqualTo("two\nlines");
        assertThat(path.evaluate("/build/stacktrace", log)).contains("LoggersTest");
    }

    @Test
    void theQuieterLoggersLeaveOutWhatTheyPromiseTo() {
        assertThat(logOf("NoBannerLogger", null).lines().filter(line -> !line.isEmpty()))
                .startsWith("busy:", "      [say] a < b", "BUILD SUCCESSFUL");
        assertThat(logOf("listener.SilentLogger", null).lines()).containsExactly("      [say] a < b");
        assertThat(logOf("listener.SilentLogger", new BuildException("broken"))).contains("BUILD FAILED", "broken");
    }

    @Test
    void theTimestampedLoggerDatesItsVerdict() {
        assertThat(logOf("listener.TimestampedLogger", null))
                .contains("idle:")
                .containsPattern("SUCCESSFUL - at .*\\d");
    }

    @Test
    void progressCountsTargetsAndTests() {
        Progress progress = new Progress(List.of("busy"));
        progress.targetStarted(idle);
        assertThat(progress.describe()).matches("idle \\| 0/2 targets done \\| \\d+ s");

        progress.targetFinished(idle);
        progress.targetStarted(busy);
        tests.begin();
        tests.count(false);
        tests.count(true);
        assertThat(progress.describe()).startsWith("busy | 1/2 targets done | 2 tests, 1 failed | ");
    }
}
