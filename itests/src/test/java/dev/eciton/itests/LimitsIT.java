package dev.eciton.itests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Past a limit, the refusal is clear, and needs no more than a 256 MB heap. */
class LimitsIT {
    @TempDir
    Path dir;

    private static String doubling(String first, String step) {
        return first
                + IntStream.range(1, 40).mapToObj(i -> step.formatted(i, i - 1)).collect(Collectors.joining());
    }

    @Test
    void eachLimitIsRefusedByName() throws IOException {
        Map<String, String> settings = new LinkedHashMap<>();
        BiConsumer<String, String> add = (setting, content) -> settings.put(content, setting);
        add.accept("limit.element.depth", "<project>" + "<sequential>".repeat(100_000) + "</project>");
        add.accept("limit.element.count", "<project>" + "<a/>".repeat(2_000_000) + "</project>");
        add.accept("limit.element.count", "<project>" + "<a b='1' c='2' d='3'/>".repeat(700_000) + "</project>");
        add.accept("limit.file.size", "<project>" + " ".repeat(17 << 20) + "</project>");
        add.accept(
                "limit.entity.count",
                "<!DOCTYPE project [" + doubling("<!ENTITY e0 'ha'>", "<!ENTITY e%d '&e%d;&e%<d;'>")
                        + "]><project><echo>&e39;</echo></project>");
        add.accept(
                "limit.entity.count",
                "<!DOCTYPE project [<!ENTITY e '" + "x".repeat(1 << 20) + "'>]><project><echo message='"
                        + "&e;".repeat(5000) + "'/></project>");
        add.accept(
                "limit.value.size",
                "<project>"
                        + doubling("<property name='p0' value='ha'/>", "<property name='p%d' value='${p%d}${p%<d}'/>")
                        + "</project>");
        add.accept(
                "limit.value.size",
                "<project><macrodef name='m'><attribute name='a'/><sequential><m a='@{a}@{a}'/></sequential></macrodef><m a='x'/></project>");
        add.accept(
                "limit.macro.depth",
                "<project><macrodef name='m'><sequential><sequential><m/></sequential></sequential></macrodef><m/></project>");
        add.accept("limit.import.depth", "<project name='self'><include file='${ant.file}'/></project>");
        add.accept(
                "limit.subbuild.depth",
                "<project default='a'><target name='a'><antcall target='b'/></target><target name='b'><antcall target='a'/></target></project>");
        StringBuilder driver = new StringBuilder("<project default='all'>");
        List<String> names = new ArrayList<>();
        for (String content : settings.keySet()) {
            String name = "case" + names.size();
            names.add(name);
            Files.writeString(dir.resolve(name + ".xml"), content);
            driver.append("<target name='")
                    .append(name)
                    .append("'><ant antfile='")
                    .append(name)
                    .append(".xml'/></target>");
        }
        driver.append("<target name='all' depends='")
                .append(String.join(",", names))
                .append("'/></project>");

        Outcome outcome = Eciton.in(dir)
                .file("build.xml", driver.toString())
                .env("ECITON_OPTS", "-Xmx256m")
                .run("--no-ant", "-q", "-k")
                .assertFailure();

        String log = outcome.output();
        Map<String, String> messages = Map.of(
                "limit.element.depth", "Elements are nested too deeply",
                "limit.element.count", "The file has too many elements",
                "limit.file.size", "The file has too many bytes",
                "limit.entity.count", "Entities expand too far",
                "limit.value.size", "A value expands to too many characters",
                "limit.macro.depth", "Macros call each other too deeply",
                "limit.import.depth", "Files import or include each other too deeply",
                "limit.subbuild.depth", "Sub-builds are nested too deeply");
        Iterator<String> name = names.iterator();
        for (String setting : settings.values()) {
            assertThat(log).contains("Target '" + name.next() + "' failed with message '" + messages.get(setting));
        }
        assertThat(log).doesNotContain("OutOfMemoryError", "StackOverflowError");
    }

    @Test
    void aLimitCanBeChangedInTheUsersConfiguration() throws IOException {
        Path home = dir.resolve("home");
        Files.writeString(
                Files.createDirectories(home.resolve("config")).resolve("dev.eciton.engine.cfg"),
                "limit.element.depth = 3\n");
        Outcome outcome = Eciton.in(dir)
                .userHome(home)
                .file("build.xml", "<project>\n<sequential><sequential><echo/></sequential></sequential></project>")
                .run()
                .assertFailure();
        assertThat(outcome.err())
                .contains("build.xml:2:25: Elements are nested too deeply: the limit is 3", "limit.element.depth")
                .doesNotContain("\tat ");
    }
}
