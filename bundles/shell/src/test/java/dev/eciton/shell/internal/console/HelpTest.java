package dev.eciton.shell.internal.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.eciton.shell.internal.commands.Commands;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HelpTest {
    private static final Set<String> COMMANDS = Set.of("eciton:run", "demo:run", "gogo:cd", "felix:cd", "scr:list");

    @Test
    void aPlainNameMeansWhatTheShellWouldRun() {
        assertThat(Stream.of("run", "demo:run", "cd", "list").map(name -> Help.find(name, COMMANDS)))
                .containsExactly("eciton:run", "demo:run", "gogo:cd", "scr:list");
        assertThatThrownBy(() -> Help.find("un", COMMANDS)).hasMessageContaining("no command \"un\"");
    }

    @Test
    void theConsolesOwnCommandsAreDescribed() {
        assertThat(StockCommands.descriptions())
                .containsEntry("gogo:each", "run a block for each element of a list")
                .containsKeys("gogo:exit", "gogo:help", "gogo:jobs", "gogo:wc");
        assertThat(Help.description(Commands.class, "which")).startsWith("show the bundle that wins");
    }
}
