package dev.eciton.cache.internal.outputs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class LinksTest {
    @Test
    void aLinkMayClimbOnlyAtItsStartAndOnlyToTheRoot() {
        Path root = Path.of("/out");
        Path parent = Path.of("/out/a");
        assertThat(List.of("x", "../x", "b/c", ".."))
                .allMatch(target -> Links.staysWithin(Path.of(target), parent, root));
        assertThat(List.of("../../x", "/out/x", "b/../x", "./../x"))
                .noneMatch(target -> Links.staysWithin(Path.of(target), parent, root));
        assertThat(Links.staysWithin(Path.of("x"), Path.of("/elsewhere/a"), root))
                .isFalse();
    }
}
