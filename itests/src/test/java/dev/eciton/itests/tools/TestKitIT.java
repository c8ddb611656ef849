package dev.eciton.itests.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.eciton.api.Project;
import dev.eciton.testkit.Event;
import dev.eciton.testkit.Execution;
import dev.eciton.testkit.TestKit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class TestKitIT extends Installed {
    private TestKit kit;

    @BeforeAll
    void start() {
        kit = TestKit.start(installation.home());
    }

    @AfterAll
    void stop() {
        kit.close();
    }

    @Test
    void recordsEventsPropertiesAndFiles() {
        Execution run = kit.run(work, """
                        <property name="p" value="v"/>
                        <echo level="warning">seen</echo>
                        <echo level="verbose">unseen</echo>
                        <touch file="made"/>
                        """).assertSuccess();

        assertThat(run.tasks()).containsExactly("property", "echo", "echo", "touch");
        assertThat(run.messagesOf("echo")).containsExactly("seen");
        assertThat(run.events(Event.Kind.MESSAGE))
                .anyMatch(event -> event.message().equals("unseen") && event.level() == Project.MSG_VERBOSE);
        assertThat(run.events(Event.Kind.TARGET_FINISHED))
                .extracting(Event::target)
                .containsExactly("test");
        assertThat(run.property("p")).contains("v");
        assertThat(work.toFile().list()).containsExactly("made");
        assertThatThrownBy(() -> run.assertFailure("any")).hasMessageContaining("succeeded");
    }

    @Test
    void aFailedAssertionQuotesTheLog() {
        Execution run =
                kit.run(work, "<echo>before</echo>\n<fail>broken</fail>").assertFailure("broken");

        assertThat(run.result().failure().orElseThrow().getLocation().getLineNumber())
                .isEqualTo(2);
        assertThatThrownBy(run::assertSuccess).hasMessageContainingAll("broken", "[echo] before");
        assertThatThrownBy(() -> run.assertFailure("other")).hasMessageContainingAll("other", "broken");
    }

    @Test
    void refusesAFolderThatIsNoBundle() {
        assertThatThrownBy(() -> TestKit.start(installation.home(), work)).hasMessageContaining("is no bundle");
    }
}
