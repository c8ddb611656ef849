package dev.eciton.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class BuildExceptionTest {
    @Test
    void suggestsOnlyANearName() {
        List<String> names = List.of("todir", "tofile", "file", "overwrite");
        assertThat(new BuildException().suggesting("todri", names).getHint()).contains("Did you mean \"todir\"?");
        assertThat(new BuildException().suggesting("OverWrit", names).getHint())
                .contains("Did you mean \"overwrite\"?");
        assertThat(new BuildException().suggesting("colour", names).getHint()).isEmpty();
    }

    @Test
    void reportsPlaceLineHintAndCallers() {
        Location caller = new Location("main.xml", 3, 1);
        BuildException failure = new BuildException(
                        "wrong", new Location("a.xml", 12, 5, line -> Optional.of("text " + line)))
                .withHint("Mend it.")
                .calledFrom(caller)
                .calledFrom(caller);
        assertThat(failure.getReport().lines())
                .containsExactly("a.xml:12:5: wrong", "   12 | text 12", "  Mend it.", "  called from main.xml:3:1");
    }
}
