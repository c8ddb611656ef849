package dev.eciton.tasks.java.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.tasks.java.internal.incremental.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HarmlessJvmOptionsTest {
    private static final long GIGABYTE = 1L << 30;

    @Test
    void aHeapIsHarmlessOnlyIfTheSourcesFitIntoItAndIntoThisJvms(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("A.java"), new byte[4 << 20]);
        List<Source> sources = List.of(new Source(file.toString(), folder.toString(), "A", "A.class"));
        List<String> ample = List.of("-J-Xms64m", "-J-Xmx2G");

        assertThat(HarmlessJvmOptions.among(ample, sources, GIGABYTE)).isEqualTo(ample);
        assertThat(HarmlessJvmOptions.among(ample, sources, GIGABYTE / 16)).isEmpty();
        assertThat(HarmlessJvmOptions.among(List.of("-J-Xmx64m"), sources, GIGABYTE))
                .isEmpty();
    }

    @Test
    void whatTheJvmWouldRefuseOrActOnIsNot() {
        assertThat(HarmlessJvmOptions.among(
                        List.of("-J-Xmx512", "-J-Xmx1x", "-J-Dkey=value", "-J-Xss4m", "-J-XX:+UseSerialGC", "-g"),
                        List.of(),
                        GIGABYTE))
                .containsExactly("-J-Xss4m", "-J-XX:+UseSerialGC");
    }
}
