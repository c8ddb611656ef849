package dev.eciton.tools.internal.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.eciton.api.BuildException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SkeletonTest {
    private static Map<String, String> files(String name, String home) {
        return new Skeleton(name).files(Path.of(home), "1.2.3");
    }

    @ParameterizedTest
    @CsvSource({
        "greeter, example/greeter/GreeterTask, example",
        "my-tasks, example/mytasks/MyTasksTask, example",
        "com.acme.new.Lint, com/acme/new_/lint/LintTask, com.acme",
        "java.util, example/java/util/UtilTask, example"
    })
    void namesComeFromTheLibrarys(String name, String source, String root) {
        Map<String, String> files = files(name, "/opt/eciton");

        assertThat(files).containsKeys("src/main/java/" + source + ".java", "src/test/java/" + source + "Test.java");
        assertThat(files.get("pom.xml")).contains("-bundleannotations: " + root + ".*");
        assertThat(files.values()).noneMatch(text -> text.contains("{{"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2fast", "two words", "a..b", "target"})
    void aNameThatCannotWorkIsRefused(String name) {
        assertThatThrownBy(() -> new Skeleton(name))
                .isInstanceOf(BuildException.class)
                .hasMessageContaining(name);
    }

    @Test
    void thePomUsesTheDistributionsRepositoryWhereverThatIs() {
        assertThat(files("a", "/tools & more").get("pom.xml"))
                .contains(
                        "<eciton.home>/tools &#38; more<",
                        "<eciton.version>1.2.3<",
                        "file:${eciton.home}/repository",
                        "eciton-bom")
                .doesNotContain("systemPath");
        assertThat(files("a", "/100%").get("pom.xml")).contains("/100%25/repository");
    }
}
