package dev.eciton.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.BuildListener;
import dev.eciton.api.Task;
import dev.eciton.api.deploy.ExitRequest;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.api.engine.BuildResult;
import dev.eciton.api.engine.RunningBuild;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.Deflater;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class FaultyPluginTest extends EngineFixture {
    private final Semaphore release = new Semaphore(0);
    private final Semaphore entered = new Semaphore(0);

    public static class Misbehave extends Task {
        private String how;

        public void setHow(String how) {
            this.how = how;
        }

        @Override
        public void execute() {
            switch (how) {
                case "error" -> throw new AssertionError("broken");
                case "exit" -> ExitRequest.exit(3);
                case "recurse" -> execute();
                case "thread" -> new Thread(getProject().<Runnable>getReference("hang"), "straggler").start();
                default -> getProject().<Runnable>getReference("hang").run();
            }
        }
    }

    private void hang() {
        entered.release();
        release.acquireUninterruptibly();
    }

    private BuildRequest.Builder misbehaving(String how) {
        define(Misbehave.class);
        return request("<target name='t'>\n<misbehave how='" + how + "'/></target>")
                .targets("t")
                .setUp(project -> project.addReference("hang", (Runnable) this::hang));
    }

    @AfterEach
    void theNextBuildWorks() {
        assertThat(messagesOf("<say text='fine'/>")).containsExactly("fine");
        release.release(10);
    }

    private void assertNamed(String report, String what) {
        assertThat(report).contains("build.xml:3:1", "<misbehave>", what);
        assertThat(journal.events).containsExactly("+build", "+t", "+misbehave", "-misbehave!", "-t!", "-build!");
    }

    @Test
    void aTaskThatThrowsRecursesOrExits() {
        assertNamed(failureOf(misbehaving("error")), "AssertionError: broken");
        assertNamed(failureOf(misbehaving("recurse")), "recursed without end");
        assertNamed(failureOf(misbehaving("exit")), "called System.exit(3)");
    }

    @Test
    void aTaskThatIgnoresCancellation() throws InterruptedException {
        engine.reconfigure(Map.of("cancel.grace.seconds", "0"));
        RunningBuild build = engine.start(misbehaving("hang").build());
        entered.acquire();
        assertThat(engine.builds()).containsExactly(build);
        assertThat(build.currentTarget()).contains("t");
        build.cancel();
        BuildResult result = build.await();
        assertNamed(result.failure().orElseThrow().getReport(), "did not stop");
        assertThat(result.failure().orElseThrow().getReport()).contains("It is in", "FaultyPluginTest.hang");
        assertThat(result.cancelled()).isTrue();
        assertThat(result.leftThreads()).isTrue();
        assertThat(engine.builds()).isEmpty();
    }

    @Test
    void aTaskThatOutlastsTheStallTimeout() {
        engine.reconfigure(Map.of("cancel.grace.seconds", "0", "stall.timeout.seconds", "1"));
        assertNamed(failureOf(misbehaving("hang")), "stall.timeout.seconds");
        engine.reconfigure(Map.of());
    }

    @Test
    void aLeftThreadCanBeMadeAFailure() {
        engine.reconfigure(Map.of("left.thread.fails", "1"));
        assertThat(failureOf(misbehaving("thread")))
                .contains("build.xml:3:1", "<misbehave> left the thread \"straggler\" running");
    }

    @Test
    void aLeftThreadIsAWarning() {
        assertThat(messagesOf(misbehaving("thread")))
                .singleElement()
                .asString()
                .contains("<misbehave> left the thread");
    }

    @Test
    void aThreadThatIsStillAtWorkMayFinish() {
        AtomicBoolean undisturbed = new AtomicBoolean();
        Runnable work = () -> {
            Deflater deflater = new Deflater();
            byte[] data = new byte[1 << 20];
            long end = System.nanoTime() + 80_000_000;
            while (System.nanoTime() < end) {
                deflater.setInput(data);
                deflater.deflate(new byte[4096]);
            }
            undisturbed.set(!Thread.currentThread().isInterrupted());
        };
        assertThat(messagesOf(misbehaving("thread").setUp(project -> project.addReference("hang", work))))
                .isEmpty();
        assertThat(undisturbed).isTrue();
    }

    @Test
    void aListenerThatThrowsOrRecurses() {
        class Throwing implements BuildListener {
            @Override
            public void taskFinished(BuildEvent event) {
                throw new LinkageError("broken");
            }
        }
        assertThat(failureOf(request("<say text='1'/><say text='2'/>").listener(new Throwing())))
                .contains("The listener", "Throwing", "broken");
        assertThat(journal.events).containsExactly("+build", "+say", "-say", "-build!");
        class Recursing implements BuildListener {
            @Override
            public void buildFinished(BuildEvent event) {
                buildFinished(event);
            }
        }
        assertThat(failureOf(request("").listener(new Recursing()))).contains("Recursing", "recursed without end");
        assertThat(journal.events).containsExactly("+build", "-build!");
    }

    @Test
    void aListenerThatHangs() throws InterruptedException {
        class Hanging implements BuildListener {
            @Override
            public void taskStarted(BuildEvent event) {
                hang();
            }
        }
        engine.reconfigure(Map.of("cancel.grace.seconds", "0"));
        RunningBuild build =
                engine.start(request("<say/>").listener(new Hanging()).build());
        entered.acquire();
        build.cancel();
        assertThat(build.await().failure().orElseThrow()).hasMessageContaining("Hanging did not stop");
        assertThat(journal.events).containsExactly("+build", "+say", "-say!", "-build!");
    }

    @Test
    void aMistypedSettingFailsBuildsUntilItIsMended() {
        engine.reconfigure(Map.of("limit.macro.depth", "many"));
        assertThat(failureOf("")).contains("limit.macro.depth", "\"many\"");
        engine.reconfigure(Map.of());
    }
}
