package dev.eciton.itests.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Locations;
import dev.eciton.itests.support.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReferenceIT extends Installed {
    private Path pages;
    private Outcome outcome;

    @BeforeAll
    void generate(@TempDir Path folder) {
        pages = folder;
        outcome = in(folder).run("--reference", ".").assertSuccess();
    }

    @Test
    void theTaskReferenceIsUpToDate() {
        Path committed = Locations.root().resolve("docs/tasks");
        String remedy = "docs/tasks is out of date; run ./eciton --reference docs/tasks";

        assertThat(committed.toFile().list())
                .as(remedy)
                .containsExactlyInAnyOrder(pages.toFile().list());
        for (String name : pages.toFile().list()) {
            assertThat(committed.resolve(name)).as(remedy).hasSameTextualContentAs(pages.resolve(name));
        }
    }

    @Test
    void everyTaskAttributeAndNestedElementHasItsLine() {
        assertThat(outcome.err()).isEmpty();
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        int links = 0;
        for (String name : pages.toFile().list()) {
            Matcher link =
                    Pattern.compile("]\\(([\\w.-]*)#([\\w-]+)\\)").matcher(Files.readString(pages.resolve(name)));
            for (; link.find(); links++) {
                String page = Files.readString(pages.resolve(link.group(1).isEmpty() ? name : link.group(1)));
                assertThat(page.contains("id=\"" + link.group(2) + "\"")
                                || page.lines().anyMatch(line -> line.equalsIgnoreCase("### " + link.group(2))))
                        .as("%s in %s", link.group(), name)
                        .isTrue();
            }
        }
        assertThat(links).isPositive();
    }

    @Test
    void leavesAPageOfTheUsersAlone() {
        Outcome refused = eciton().file("README.md", "mine").run("--reference", ".");

        assertThat(refused.assertFailure().err()).contains("README.md was not written by --reference");
        assertThat(work.resolve("README.md")).hasContent("mine");
        assertThat(work.toFile().list()).hasSize(1);
    }
}
