package dev.eciton.itests.content;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code <xslt>} takes from the cache, and all that must keep it from doing so. */
@Tag("slow")
class XsltCacheIT {
    private static final String HIT = "from the cache";
    private static final String SHEET = """
            <x:stylesheet version="1.0" xmlns:x="http://www.w3.org/1999/XSL/Transform"
                xmlns:java="http://xml.apache.org/xalan/java" xmlns:str="http://exslt.org/strings"
                xmlns:r="http://xml.apache.org/xalan/redirect" extension-element-prefixes="r">%s</x:stylesheet>
            """;
    private static final String BUILD = """
            <project default="each">
              <target name="one">
                <property file="${dir}/settings"/>
                <xmlcatalog id="catalog"><entity publicid="urn:mapped" location="${dir}/${mapped}.xml"/></xmlcatalog>
                <delete dir="${dir}/out"/>
                <xslt basedir="${dir}/in" destdir="${dir}/out" style="${dir}/main.xsl">
                  <param name="p" expression="${parameter}"/>
                  <xmlcatalog refid="catalog"/>
                </xslt>
              </target>
              <target name="each">%s</target>
            </project>
            """;

    @TempDir
    Path work;

    @Test
    void anotherCheckoutHitsAndEachKindOfInputMisses() throws IOException {
        Map<String, String> edits = new LinkedHashMap<>();
        edits.put("in/a.xml", "<!DOCTYPE a SYSTEM '../entities.dtd'><a>NEW&e;</a>");
        edits.put("entities.dtd", "<!ENTITY e 'NEW'>");
        edits.put("main.xsl", main("NEW"));
        edits.put("imported.xsl", SHEET.formatted("<x:variable name='imported'>NEW</x:variable>"));
        edits.put("included.xsl", SHEET.formatted("<x:variable name='included'>NEW</x:variable>"));
        edits.put("data.xml", "<d>NEW</d>");
        edits.put("first.xml", "<d>NEW</d>");
        edits.put("settings", "mapped=second\nparameter=p");
        edits.put("./settings", "mapped=first\nparameter=NEW");
        StringBuilder calls = new StringBuilder();
        for (int i = 0; i < edits.size(); i++) {
            calls.append(call("d" + i));
        }
        Eciton first = checkout("first", calls.toString(), edits.size());
        String stored = first.run("--no-ant", "--why").assertSuccess().output();

        Eciton second = checkout("second", calls.toString(), edits.size());
        assertThat(second.run("--no-ant", "--why").assertSuccess().output())
                .as(stored)
                .contains(HIT)
                .doesNotContain("Processing");
        assertThat(work.resolve("second/d0/out/a.html")).hasContent("a e imported included data first p");

        int index = 0;
        for (Map.Entry<String, String> edit : edits.entrySet()) {
            second.file("d" + index++ + "/" + edit.getKey(), edit.getValue());
        }
        assertThat(second.run("--no-ant").assertSuccess().output()).doesNotContain(HIT);
        for (int i = 0; i < edits.size(); i++) {
            assertThat(work.resolve("second/d" + i + "/out/a.html")).content().contains("NEW");
        }
    }

    @Test
    void aParameterThatNamesTheCheckoutIsNoHitInAnother() throws IOException {
        for (String name : new String[] {"first", "second"}) {
            checkout(name, call("d0"), 1)
                    .file("d0/settings", "mapped=first\nparameter=${basedir}")
                    .run("--no-ant")
                    .assertSuccess();
            assertThat(work.resolve(name + "/d0/out/a.html")).content().endsWith(name);
        }
    }

    @Test
    void extensionsAlwaysRunAndARedirectLandsInTheWorkingFolder() throws IOException {
        Eciton eciton = checkout("only", call("d0") + call("d1") + call("d2"), 3)
                .file("d0/main.xsl", main("<r:write file='side/file.txt'>side</r:write>"))
                .file("d1/included.xsl", included("java:java.lang.System.nanoTime()"))
                .file("d2/included.xsl", included("unparsed-entity-uri('e')"));
        eciton.run("--no-ant").assertSuccess();
        Files.delete(work.resolve("only/side/file.txt"));

        assertThat(eciton.run("--no-ant", "--why").assertSuccess().output())
                .contains("<r:write>", "java:java.lang.System.nanoTime", "unparsed-entity-uri")
                .doesNotContain(HIT);
        assertThat(work.resolve("only/side/file.txt")).hasContent("side");
    }

    private static String included(String expression) {
        return SHEET.formatted("<x:variable name='included' select=\"" + expression + "\"/>");
    }

    private static String call(String dir) {
        return "<antcall target='one'><param name='dir' value='" + dir + "'/></antcall>";
    }

    private static String main(String more) {
        return SHEET.formatted("""
                <x:import href="imported.xsl"/><x:include href="included.xsl"/><x:output method="text"/><x:param name="p"/>
                <x:template match="/">%s<x:value-of select="concat(a, ' ', $imported, ' ', $included, ' ',
                    document('data.xml'), ' ', str:concat(document('urn:mapped')), ' ', $p)"/></x:template>
                """.formatted(more));
    }

    private Eciton checkout(String name, String calls, int folders) throws IOException {
        Eciton eciton = Eciton.in(Files.createDirectories(work.resolve(name)))
                .userHome(work.resolve("home"))
                .file("build.xml", BUILD.formatted(calls));
        for (int i = 0; i < folders; i++) {
            String dir = "d" + i + "/";
            eciton.file(dir + "in/a.xml", "<!DOCTYPE a SYSTEM '../entities.dtd'><a>a &e;</a>")
                    .file(dir + "entities.dtd", "<!ENTITY e 'e'>")
                    .file(dir + "main.xsl", main(""))
                    .file(dir + "imported.xsl", included("'imported'").replace("name='included'", "name='imported'"))
                    .file(dir + "included.xsl", included("'included'"))
                    .file(dir + "data.xml", "<d>data</d>")
                    .file(dir + "first.xml", "<d>first</d>")
                    .file(dir + "second.xml", "<d>NEW</d>")
                    .file(dir + "settings", "mapped=first\nparameter=p");
        }
        return eciton;
    }
}
