package dev.eciton.tasks.java.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JdkToolsTest {
    @TempDir
    Path folder;

    @Test
    void theCompilerReadsFromAnArgumentFileWhatWasPutIn() throws IOException {
        for (String word : List.of("-a b", "-'\"", "-\\n\\", "-#\t\f\1", "-a\r\n b")) {
            List<String> command = JdkTools.moveArguments(List.of("javac", word), folder.resolve("arguments"));

            assertThat(complaintOf(command.get(1))).contains("invalid flag").isEqualTo(complaintOf(word));
        }
    }

    private static String complaintOf(String argument) {
        StringWriter complaint = new StringWriter();
        PrintWriter out = new PrintWriter(complaint);
        ToolProvider.findFirst("javac").orElseThrow().run(out, out, argument);
        return complaint.toString();
    }

    @Test
    void optionsForTheJvmAndOtherArgumentFilesStayOnTheCommandLine() throws IOException {
        Path file = folder.resolve("arguments");

        assertThat(JdkTools.moveArguments(List.of("javac", "-J-Xmx9m", "-g", "@more"), file))
                .containsExactly("javac", "-J-Xmx9m", "@more", "@" + file);
    }
}
