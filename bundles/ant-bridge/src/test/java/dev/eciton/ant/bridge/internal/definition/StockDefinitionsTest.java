package dev.eciton.ant.bridge.internal.definition;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.api.library.Definition;
import java.lang.reflect.Proxy;
import java.util.List;
import org.apache.tools.ant.AntTypeDefinition;
import org.apache.tools.ant.ComponentHelper;
import org.apache.tools.ant.Project;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;

/** The lists are read without Ant's help, so Ant says here whether they were read right. */
class StockDefinitionsTest {
    private final StockDefinitions stock = new StockDefinitions(null, (Bundle) Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Bundle.class},
            (bundle, getEntry, arguments) -> Project.class.getResource("/" + arguments[0])));

    @Test
    void hasEveryTaskAndTypeOfAnt() {
        ComponentHelper ant = initialised();

        assertThat(ant.getAntTypeTable())
                .hasSizeGreaterThan(200)
                .allSatisfy(
                        (name, definition) -> assertThat(classesOf("", name)).contains(definition.getClassName()));
    }

    @Test
    void hasTheComponentsThatShareAName() {
        ComponentHelper ant = initialised();
        ant.getDefinition("date");

        for (String name : List.of("and", "contains", "date", "equals", "size", "uniqfilter")) {
            assertThat(classesOf("", name))
                    .containsExactlyInAnyOrderElementsOf(ant.getRestrictedDefinitions(name).stream()
                            .map(AntTypeDefinition::getClassName)
                            .toList());
        }
    }

    @Test
    void hasAntsOwnNamespaces() {
        String namespace = "antlib:org.apache.tools.ant.types.resources.comparators";

        assertThat(classesOf(namespace, "size"))
                .containsExactly(
                        initialised().getDefinition(namespace + ":size").getClassName());
        assertThat(classesOf("antlib:other", "size")).isEmpty();
    }

    @Test
    void theBuildLanguageNeverFallsThrough() {
        assertThat(stock.published("", "import")).isEmpty();
        assertThat(stock.published())
                .map(Definition::name)
                .contains("junit", "copy")
                .doesNotContain("import", "macrodef", "taskdef");
    }

    private static ComponentHelper initialised() {
        Project project = new Project();
        project.init();
        return ComponentHelper.getComponentHelper(project);
    }

    private List<String> classesOf(String namespace, String name) {
        return stock.all(namespace, name).stream()
                .map(definition -> ((StockDefinition) definition).className())
                .toList();
    }
}
