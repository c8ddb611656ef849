package dev.eciton.tasks.java.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
class RelativeNamesTest {
    @Test
    void resolvesTheNamesOfFiles() {
        assertThat(resolve("-s gen -processorpath a.jar:/b.jar X.java"))
                .isEqualTo("-s /w/gen -processorpath /w/a.jar:/b.jar /w/X.java");
        assertThat(resolve("--module-path=mods -Xbootclasspath/a:x"))
                .isEqualTo("--module-path=/w/mods -Xbootclasspath/a:/w/x");
        assertThat(resolve("--patch-module m=a:b --patch-module=n=c"))
                .isEqualTo("--patch-module m=/w/a:/w/b --patch-module=n=/w/c");
        assertThat(resolve("-cp a:")).isEqualTo("-cp /w/a:/w");
    }

    @Test
    void leavesOtherWords() {
        String words = "--system none -encoding UTF-8 -processor p.Q --add-exports m/p=n -Xlint:path";

        assertThat(resolve(words)).isEqualTo(words);
    }

    @Test
    void knowsWhereItCannotSeeNames() {
        assertThat(RelativeNames.mayHide(List.of("@options"))).isTrue();
        assertThat(RelativeNames.mayHide(List.of("-Aconfig=a.xml"))).isTrue();
        assertThat(RelativeNames.mayHide(List.of("-Adebug", "-s", "gen"))).isFalse();
    }

    private static String resolve(String line) {
        return String.join(" ", new RelativeNames(new File("/w")).resolve(List.of(line.split(" "))));
    }
}
