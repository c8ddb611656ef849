package dev.eciton.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.BuildException;
import dev.eciton.api.BuildListener;
import dev.eciton.api.Task;
import dev.eciton.api.engine.BuildRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class SchedulingTest extends EngineFixture {
    /** Returns only when another target is in it too. */
    public static class Meet extends Task {
        @Override
        public void execute() {
            try {
                getProject()
                        .getState(CyclicBarrier.class, () -> new CyclicBarrier(2))
                        .await(30, TimeUnit.SECONDS);
            } catch (Exception e) {
                throw new BuildException(e);
            }
        }
    }

    private static final String ONE_FAILS = """
            <target name='bad'><fail/></target>
            <target name='after' depends='bad'><say text='after'/></target>
            <target name='apart'><say text='apart'/></target>
            <target name='all' depends='after,apart'/>""";

    @Test
    void runsIndependentTargetsAtOnceWithTheirOutputTogether() {
        define(Meet.class);
        List<String> messages = messagesOf(request("""
                <target name='a'><say text='a1'/><meet/><say text='a2'/><meet/><say text='a3'/></target>
                <target name='b'><say text='b1'/><meet/><say text='b2'/><meet/><say text='b3'/></target>
                <target name='all' depends='a,b'><say text='end'/></target>""").targets("all").jobs(4));
        assertThat(messages).containsExactly("a1", "a2", "a3", "b1", "b2", "b3", "end");
    }

    @Test
    void keepsGoingWithOneJobOrMany() {
        for (int jobs : new int[] {1, 3}) {
            assertThat(failureOf(
                            request(ONE_FAILS).targets("all").keepGoing(true).jobs(jobs)))
                    .contains("asked to fail");
            assertThat(journal.messages)
                    .contains("apart", "Cannot execute 'after' - 'bad' failed or was not executed.")
                    .doesNotContain("after");
        }
    }

    @Test
    void stopsAtTheFirstFailure() {
        failureOf(ONE_FAILS, "all");
        assertThat(journal.messages).isEmpty();
        failureOf(request(ONE_FAILS).targets("all").jobs(2));
        assertThat(journal.events).doesNotContain("+after", "+all");
    }

    @Test
    void namesCyclesAndMissingDependencies() {
        assertThat(failureOf("<target name='a' depends='b'/><target name='b' depends='a'/>", "a"))
                .contains("build.xml:2", "circular dependency: a -> b -> a");
        assertThat(failureOf("<target name='a'/>\n<target name='b' depends='c'/>", "a"))
                .contains("build.xml:3:1", "target \"c\" does not exist", "\"b\" depends on it");
    }

    @Test
    void runsAChainOfTenThousandTargets() {
        StringBuilder targets = new StringBuilder("<target name='t0'/>");
        for (int i = 1; i < 10_000; i++) {
            targets.append("<target name='t")
                    .append(i)
                    .append("' depends='t")
                    .append(i - 1)
                    .append("'/>\n");
        }
        AtomicInteger run = new AtomicInteger();
        BuildListener counting = new BuildListener() {
            @Override
            public void targetStarted(BuildEvent event) {
                assertThat(event.getTarget().getName()).isEqualTo("t" + run.getAndIncrement());
            }
        };
        Path file = write("long.xml", "<project>" + targets + "</project>");
        assertThat(engine.run(BuildRequest.of(file)
                                .targets("t9999")
                                .listener(counting)
                                .build())
                        .failure())
                .isEmpty();
        assertThat(run).hasValue(10_000);
    }
}
