package dev.eciton.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.Task;
import dev.eciton.api.engine.TaskStep;
import dev.eciton.api.library.Element;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class StepsTest extends EngineFixture {
    private final List<String> seen = new CopyOnWriteArrayList<>();

    private void register(int ranking, TaskStep step) {
        context.registerService(TaskStep.class, step, new Hashtable<>(Map.of("service.ranking", ranking)));
    }

    @Test
    void stepsRunByRankingBetweenBindingAndExecutionAndMaySkip() {
        register(1, (execution, next) -> {
            if (!"skip".equals(execution.element().attribute("text"))) {
                next.run();
            }
        });
        register(2, (execution, next) -> {
            seen.add(execution.definition().name() + execution.effects().propertiesRead());
            next.run();
        });

        assertThat(messagesOf("""
                <macrodef name='m'><sequential><say text='${p}'/></sequential></macrodef>
                <presetdef name='quiet'><say text='skip'/></presetdef><m/><quiet/>""")).containsExactly("${p}");
        assertThat(seen).containsExactly("macrodef[]", "presetdef[]", "m[]", "say[p]", "say[]");
        assertThat(journal.events).endsWith("+quiet", "-quiet", "-build");
    }

    @Test
    void aFaultyStepIsNamedAndAFaultyTaskIsNotTakenForIt() {
        define(FaultyPluginTest.Misbehave.class);
        register(0, (execution, next) -> {
            next.run();
            next.run();
        });

        assertThat(failureOf("<say text='once'/>")).contains("build.xml:2:1", "The step", "StepsTest", "twice");
        assertThat(journal.messages).containsExactly("once");
        assertThat(failureOf("<misbehave how='error'/>"))
                .contains("<misbehave>", "broken")
                .doesNotContain("The step");
    }

    @Test
    void expandsAnElementWithoutRunningIt() {
        register(0, (execution, next) -> {
            if (execution.task() instanceof Twice) {
                seen.add(text(execution.task().getProject().getDefinitions().expand(execution.element())));
            } else {
                next.run();
            }
        });

        assertThat(messagesOf(request("""
                <presetdef name='hello'><say text='hello ${who}'/></presetdef>
                <macrodef name='m'><attribute name='a'/>
                  <sequential><hello/><say text='@{a}' if:set='late'/><m a='again' if:true='no'/></sequential>
                </macrodef>
                <twice><m a='${who}'/></twice>""").property("who", "Ada"))).isEmpty();
        assertThat(seen)
                .containsExactly(
                        "twice[](sequential[Ada](say[hello Ada]() say[Ada, late (not set)]() m[again, no]()))");
    }

    private static String text(Element element) {
        return element.name()
                + element.attributes().stream().map(Element.Attribute::value).toList()
                + element.children().stream().map(StepsTest::text).collect(Collectors.joining(" ", "(", ")"));
    }

    /** Prints, makes state, and defines a name while it watches for locks. */
    public static class Busy extends Task {
        @Override
        public void execute() {
            getProject().getBuild().getState(Busy.class, () -> {
                log("factory " + locks());
                return this;
            });
            System.out.println("line");
        }

        @Override
        protected void handleOutput(String line) {
            log(line + " " + locks());
        }
    }

    private static String locks() {
        return Arrays.toString(ManagementFactory.getThreadMXBean()
                .getThreadInfo(new long[] {Thread.currentThread().getId()}, true, false)[0]
                .getLockedMonitors());
    }

    @Test
    void noPluginIsCalledUnderALock() {
        define(Busy.class, SchedulingTest.Meet.class);
        register(0, (execution, next) -> {
            seen.add(locks());
            next.run();
        });
        Journal logger = new Journal() {
            @Override
            public void messageLogged(BuildEvent event) {
                seen.add(locks());
            }
        };

        List<String> messages = messagesOf(request("""
                <target name='a'><meet/><busy/><meet/></target><target name='b'><meet/><busy/><meet/></target>
                <target name='all' depends='a,b'/>""").targets("all").jobs(2).listener(logger));

        assertThat(messages).containsExactlyInAnyOrder("factory []", "line []", "line []");
        assertThat(seen).containsOnly("[]");
    }
}
