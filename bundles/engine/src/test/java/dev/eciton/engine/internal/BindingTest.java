package dev.eciton.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.api.DispatchTask;
import dev.eciton.api.DynamicConfigurator;
import dev.eciton.api.Project;
import dev.eciton.api.Reference;
import dev.eciton.api.Task;
import dev.eciton.api.library.AttributeConverter;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BindingTest extends EngineFixture {
    public static class Values extends Task {
        public void setPath(Path value) {
            log("path " + value.getFileName() + " " + value.isAbsolute());
        }

        public void setSize(long value) {
            log("size " + value);
        }

        public void setCount(int value) {
            log("count " + value);
        }

        public void setUnit(TimeUnit value) {
            log("unit " + value);
        }

        public void setAny(String value) {
            log("string");
        }

        public void setAny(Integer value) {
            log("integer");
        }

        public void setAny(File value) {
            log("file");
        }

        public void setTime(Duration value) {
            log("time " + value);
        }

        public void setThing(Leaf value) {
            log("thing " + value.label);
        }

        public void setRefid(Reference value) {
            log("refid " + value.resolve(Leaf.class, "leaf").label);
        }
    }

    public static class Leaf {
        String label;

        public void setLabel(String label) {
            this.label = label;
        }
    }

    public static class Twig extends Leaf {}

    public static class Tree extends Task {
        public void add(Leaf leaf) {
            log("leaf");
        }

        public void addConfigured(Twig twig) {
            log("twig " + twig.label);
        }

        public Leaf createBoth() {
            log("created");
            return new Leaf();
        }

        public void addBoth(Leaf leaf) {
            log("added");
        }

        public void addConfiguredBoth(Leaf leaf) {
            log("configured " + leaf.getClass().getSimpleName());
        }
    }

    public static class Open extends Task implements DynamicConfigurator {
        @Override
        public void setDynamicAttribute(String name, String value) {
            log(name + "=" + value);
        }

        @Override
        public Object createDynamicElement(String name) {
            log("child " + name);
            return name.equals("refused") ? null : new Leaf();
        }
    }

    public static class Bean {
        private Project project;

        public void setProject(Project project) {
            this.project = project;
        }

        public void execute() {
            System.out.print("bean in " + project.getName());
        }
    }

    public static class Door extends DispatchTask {
        public void open() {
            log("opened");
        }
    }

    public static class Wider extends Task {
        public void setText(String text) {}

        public void setLoud(boolean loud) {
            log("wider");
        }
    }

    @BeforeEach
    void defineAll() {
        define(Values.class, Leaf.class, Twig.class, Tree.class, Open.class, Bean.class, Door.class);
    }

    @Test
    void convertsAndPrefersSettersInTheDocumentedOrder() {
        assertThat(messagesOf("<values path='a/../b' size='2K' unit='DAYS' any='1'/>"))
                .containsExactly("path b true", "size 2048", "unit DAYS", "file");
    }

    @Test
    void passesReferencesAndReferencedObjects() {
        assertThat(messagesOf("<leaf id='x' label='L'/><values thing='${ant.refid:x}' refid='x'/>"))
                .containsExactly("thing L", "refid L");
    }

    @Test
    void asksConverterServices() {
        assertThat(failureOf("<values time='PT1S'/>")).contains("has no attribute \"time\"");
        context.registerService(
                AttributeConverter.class,
                new AttributeConverter() {
                    @Override
                    public boolean converts(Class<?> type) {
                        return type == Duration.class;
                    }

                    @Override
                    public Object convert(String value, Class<?> type, Project project) {
                        return Duration.parse(value);
                    }
                },
                null);
        assertThat(messagesOf("<values time='PT1S'/>")).containsExactly("time PT1S");
        assertThat(failureOf("<values time='soon'/>"))
                .contains("build.xml:2:1", "time=\"soon\"", "the converter", "BindingTest$1");
    }

    @Test
    void choosesTheMostSpecificTypeAndTheDocumentedMethod() {
        assertThat(messagesOf("<tree><LEAF/><twig label='t'/><both/><both ant-type='twig'/></tree>"))
                .containsExactly("leaf", "twig t", "configured Leaf", "configured Twig");
    }

    @Test
    void takesDynamicAttributesAndChildren() {
        assertThat(messagesOf("<open Any='1'><Kid label='k'/></open>")).containsExactly("child kid", "any=1");
        assertThat(failureOf("<open><refused/></open>")).contains("<open> has no nested element <refused>");
    }

    @Test
    void runsAnyClassWithExecuteAndDispatchesActions() {
        assertThat(messagesOf("<bean/><door action='open'/>")).containsExactly("bean in p", "opened");
        assertThat(failureOf("<door action='opne'/>")).contains("has no action \"opne\"", "Did you mean \"open\"?");
        assertThat(failureOf("<door action='perform'/>")).contains("has no action \"perform\"");
    }

    @Test
    void reportsPlaceSourceLineAndNearestName() {
        assertThat(failureOf("  <say txet='a'/>\n").lines())
                .containsExactly(
                        "build.xml:2:3: <say> has no attribute \"txet\"",
                        "    2 |   <say txet='a'/>",
                        "  Did you mean \"text\"?");
        assertThat(failureOf("<sya/>")).contains("There is no task or type <sya>", "Did you mean \"say\"?");
        assertThat(failureOf("<tree>\n <twgi/></tree>")).contains("build.xml:3:2", "Did you mean \"twig\"?");
        assertThat(failureOf("<values unit='DAY'/>")).contains("SECONDS, MINUTES", "Did you mean \"DAYS\"?");
        assertThat(failureOf("<values count='3000000000'/>")).contains("whole number in the range of int");
        assertThat(failureOf("<target name='build'/>", "biuld")).contains("Did you mean \"build\"?");
    }

    @Test
    void fallsThroughToTheNextDefinitionThatTakesTheElement() {
        define("say", Wider.class, -1);
        assertThat(messagesOf("<say text='first'/><say loud='yes'/>")).containsExactly("first", "wider");
        assertThat(journal.verbose).anyMatch(line -> line.contains("because <say> has no attribute \"loud\""));
        assertThat(failureOf("<say txet=''/>")).contains("Did you mean \"text\"?");
    }

    @Test
    void dropsGuardedElements() {
        assertThat(
                        messagesOf(
                                "<say text='no' if:set='x'/><tree><leaf unless:blank=''/><twig label='yes' if:true='on'/></tree>"))
                .containsExactly("twig yes");
        assertThat(failureOf("<say if:ture='on'/>")).contains("Did you mean \"true\"?");
    }
}
