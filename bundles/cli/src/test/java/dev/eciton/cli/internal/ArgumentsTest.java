package dev.eciton.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.cli.Flag;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArgumentsTest {
    private static Arguments parse(String line) {
        return new Arguments(
                List.of(line.split(" ")), () -> List.of(new Flag("--report", "file", ""), new Flag("--watch", "", "")));
    }

    @Test
    void takesEachFormOfDefine() {
        Arguments arguments = parse("-Da=1 -Db 2 -Dc= -Dd=x=y -De -v one -Da=3 two");
        assertThat(arguments.properties()).isEqualTo(Map.of("a", "3", "b", "2", "c", "", "d", "x=y", "e", "-v"));
        assertThat(arguments.targets()).containsExactly("one", "two");
        assertThat(arguments.verbose()).isFalse();
    }

    @Test
    void theLastLevelWins() {
        assertThat(parse("-d -q").level()).isEqualTo(Project.MSG_WARN);
        assertThat(parse("-quiet -verbose").level()).isEqualTo(Project.MSG_VERBOSE);
    }

    @Test
    void findHasADefault() {
        assertThat(parse("-find").value(Option.FIND)).contains("build.xml");
        assertThat(parse("-s -q").value(Option.FIND)).contains("build.xml");
        assertThat(parse("-s other.xml").value(Option.FIND)).contains("other.xml");
    }

    @Test
    void asksForExtensionsOnlyWhenAFlagIsNotBuiltIn() {
        Arguments plain = new Arguments(List.of("--jobs=3", "-k", "all"), () -> {
            throw new AssertionError("asked");
        });
        assertThat(plain.number(Option.JOBS, 8, 1)).isEqualTo(3);
        assertThat(parse("--watch --report r.html").extensionFlags())
                .isEqualTo(Map.of("--watch", "", "--report", "r.html"));
    }

    @Test
    void noSpellingIsDeclaredTwice() {
        assertThat(Help.everySpelling(List.of())).extracting(Flag::name).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-Dx | -Dx gives the property no value",
                "-D=x | names no property",
                "-f | -f needs a <file>",
                "--wach | Did you mean \"--watch\"?",
                "--watch=1 | takes no value",
                "-main Foo | not supported",
                "-logger A -logger B | was given A and B",
                "--jobs 0 | from 1 to 8",
                "--jobs many | from 1 to 8"
            })
    void explainsAMistake(String line, String explanation) {
        assertThatThrownBy(() -> parse(line).number(Option.JOBS, 8, 1))
                .isInstanceOfSatisfying(
                        BuildException.class, e -> assertThat(e.getReport()).contains(explanation));
    }
}
