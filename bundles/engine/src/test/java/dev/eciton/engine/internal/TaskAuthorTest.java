package dev.eciton.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.api.DispatchTask;
import dev.eciton.api.Task;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** What the API promises to the code of a task. */
class TaskAuthorTest extends EngineFixture {
    public static class Print extends Task {
        @Override
        public void execute() {
            PrintStream out = System.out;
            out.print(true);
            out.print('c');
            out.print(1);
            out.print(2L);
            out.print(3.5f);
            out.print(4.5);
            out.print(new char[] {'x', 'y'});
            out.print((Object) null);
            out.write('!');
            out.println();
            out.println(false);
            out.println('d');
            out.println(5);
            out.println(6L);
            out.println(7.5f);
            out.println(8.5);
            out.println(new char[] {'z'});
            out.println(List.of());
            out.printf("%s%n", "formatted");
            out.close();
            out.format(Locale.GERMANY, "%.1f", 0.5);
        }
    }

    @Test
    void everyWayOfPrintingReachesTheLog() {
        define(Print.class);
        assertThat(messagesOf("<print/>"))
                .containsExactly(
                        "truec123.54.5xynull!", "false", "d", "5", "6", "7.5", "8.5", "z", "[]", "formatted", "0,5");
    }

    public static class Take extends Task {
        private final List<Object> values = new ArrayList<>();

        public void setChar(char value) {
            values.add(value);
        }

        public void setByte(byte value) {
            values.add(value);
        }

        public void setShort(Short value) {
            values.add(value);
        }

        public void setFloat(float value) {
            values.add(value);
        }

        public void setDouble(Double value) {
            values.add(value);
        }

        public void setType(Class<?> value) {
            values.add(value.getSimpleName());
        }

        @Override
        public void execute() {
            log(values.toString());
        }
    }

    @Test
    void theRarerTypesOfAttributesAreConvertedOrRefused() {
        define(Take.class);
        assertThat(messagesOf("<take char='xy' byte='-8' short='300' float='1.5' double='1e3' type='java.util.List'/>"))
                .containsExactly("[x, -8, 300, 1.5, 1000.0, List]");
        assertThat(failureOf("<take char=''/>")).contains("build.xml:2:1", "needs a character");
        assertThat(failureOf("<take byte='128'/>")).contains("byte=\"128\"", "in the range of byte");
        assertThat(failureOf("<take double='much'/>")).contains("needs a number");
        assertThat(failureOf("<take type='com.example.Gone'/>")).contains("com.example.Gone", "has such a class");
    }

    public static class Act extends DispatchTask {
        public void delegate() {
            Say say = (Say) getProject().createTask("say");
            say.setText("unknown: " + getProject().createTask("unknown"));
            say.perform();
        }

        public void forget() {
            getProject().removeProperty("p");
        }

        public void stumble() throws IOException {
            throw new IOException("no disk");
        }
    }

    @Test
    void aTaskThatIsMadeInCodeHasEventsOfItsOwn() {
        define(Act.class);
        assertThat(messagesOf("<act action='delegate'/>")).containsExactly("unknown: null");
        assertThat(journal.events).containsSequence("+act", "+say", "-say", "-act");
    }

    @Test
    void evenAUsersPropertyCanBeRemoved() {
        define(Act.class);
        assertThat(messagesOf(
                        request("<act action='forget'/><say text='${p}'/><put name='p' value='2'/><say text='${p}'/>")
                                .property("p", "1")))
                .containsExactly("${p}", "2");
    }

    @Test
    void aDispatchTaskNamesItsActionsAndPassesOnTheirFailures() {
        define(Act.class);
        assertThat(failureOf("<act/>")).contains("needs the attribute \"action\"", "delegate, forget, stumble");
        assertThat(failureOf("<act action='stumble'/>")).contains("build.xml:2:1", "no disk");
    }
}
