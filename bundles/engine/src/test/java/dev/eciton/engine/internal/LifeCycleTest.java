package dev.eciton.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.BuildListener;
import dev.eciton.api.Task;
import dev.eciton.api.library.Library;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LifeCycleTest extends EngineFixture {
    public static class Trace extends Task {
        private int runs;
        private String name;

        @Override
        public void init() {
            log("init " + getOwningTarget().getName() + " " + (getProject().getReference("t") == this));
        }

        public BindingTest.Leaf createPart() {
            log("child");
            return new BindingTest.Leaf();
        }

        public void setName(String name) {
            this.name = name;
        }

        @Override
        public void execute() {
            log(name + " " + ++runs);
        }
    }

    public static class Broken extends Task {
        @Override
        public void init() {
            throw new IllegalStateException("no init");
        }
    }

    public static class Printer extends Task {
        @Override
        public void execute() {
            System.out.println("out é");
            System.err.printf("%s%n", "err");
            CompletableFuture.runAsync(() -> System.out.print("from a thread"), work -> new Thread(work).start())
                    .join();
        }
    }

    @BeforeEach
    void defineAll() {
        define(Trace.class, Broken.class, Printer.class);
    }

    @Test
    void preparesEveryTaskBeforeAnyTargetRunsAndReusesTheInstance() {
        assertThat(messagesOf("""
                <target name='never'><twice><trace/></twice></target>
                <target name='a'><say text='go'/><trace id='t' name='n'><part/></trace></target>
                """, "a", "a"))
                .containsExactly("init never false", "init a true", "child", "go", "n 1", "go", "n 2");
    }

    @Test
    void takesAFreshInstanceWhenAnAttributeResolvesDifferently() {
        assertThat(messagesOf(
                        "<target name='a'><twice><trace name='${p}'/><put name='p' value='v'/></twice></target>",
                        "a",
                        "a"))
                .containsExactly("init a false", "${p} 1", "init a false", "v 1", "v 2", "v 3");
    }

    @Test
    void bindsAStockTaskAfreshUnlessItHasAnId() {
        define("stock", Trace.class, Map.of(Library.STOCK, true));

        assertThat(messagesOf("<twice><stock name='plain'/><stock id='s' name='named'/></twice>"))
                .filteredOn(line -> !line.startsWith("init"))
                .containsExactly("plain 1", "named 1", "plain 1", "named 2");
    }

    @Test
    void aUsersDefinitionBeatsAStockOneOfTheSameRanking() {
        define("word", Trace.class, Map.of(Library.STOCK, true));
        define("word", Printer.class, Map.of());

        assertThat(messagesOf("<word/>")).contains("err");
    }

    @Test
    void usesADefinitionThatIsMadeLater() {
        assertThat(messagesOf("""
                <target name='a'>
                  <macrodef name='trace'><sequential><say text='macro'/></sequential></macrodef><trace/>
                </target>""", "a")).endsWith("macro");
    }

    @Test
    void reportsAnEarlyFaultOnlyWhenTheElementRuns() {
        String targets = "<target name='good'/><target name='bad'>\n<broken/></target>";
        assertThat(messagesOf(targets, "good")).isEmpty();
        assertThat(failureOf(targets, "bad")).contains("build.xml:3:1", "LifeCycleTest$Broken", "no init");
        assertThat(journal.events).containsExactly("+build", "+bad", "+broken", "-broken!", "-bad!", "-build!");
    }

    @Test
    void sendsAllEventsInPairs() {
        failureOf("<target name='a'><call target='b'/></target><target name='b'><fail/></target>", "a");
        assertThat(journal.events)
                .containsExactly(
                        "+build", "+a", "+call", "+sub", "+b", "+fail", "-fail!", "-b!", "-sub!", "-call!", "-a!",
                        "-build!");
    }

    @Test
    void routesATasksOutputAndLetsAListenerPrint() {
        PrintStream before = System.out;
        ByteArrayOutputStream own = new ByteArrayOutputStream();
        PrintStream stream = new PrintStream(own, true, StandardCharsets.UTF_8);
        BuildListener echoing = new BuildListener() {
            @Override
            public void messageLogged(BuildEvent event) {
                if (event.getTask() != null) {
                    System.out.print("[" + event.getTask().getTaskName() + event.getPriority() + "]");
                    event.getProject().log("again");
                }
            }
        };
        assertThat(messagesOf(request("<printer/>").listener(echoing).streams(stream, stream)))
                .containsExactly("out é", "err", "from a thread");
        assertThat(own.toString(StandardCharsets.UTF_8)).isEqualTo("[printer2][printer1][printer2]");
        assertThat(System.out).isSameAs(before);
    }
}
