package dev.eciton.itests.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;

/** Changes each kind of input in a random order, and compares each build with one that has no cache. */
@Tag("slow")
class NoWrongHitIT {
    private static final String BUILD = """
            <project>
              <property file="settings.properties"/>
              <property name="out" location="out"/>
              <mkdir dir="${out}"/>
              <mkdir dir="lib-classes"/>
              <javac srcdir="lib" destdir="lib-classes" includeantruntime="false"/>
              <jar destfile="lib.jar" basedir="lib-classes"/>
              <path id="libraries" location="lib.jar"/>
              <javac srcdir="src" destdir="${out}" includeantruntime="false" classpathref="libraries"
                     debug="${debug}" encoding="${encoding}"><compilerarg value="${option}"/></javac>
              <javadoc sourcepath="src" packagenames="p" destdir="${out}/doc" classpathref="libraries"
                       encoding="${encoding}" windowtitle="${title}" notree="true" noindex="true" nohelp="true">
                <arg line="-notimestamp -quiet -Xdoclint:none"/>
              </javadoc>
              <xslt in="data.xml" out="${out}/page.txt" style="page.xsl"><param name="p" expression="${param}"/></xslt>
              <filterset id="filters"><filter token="T" value="${token}"/></filterset>
              <macrodef name="step"><sequential><echo file="${out}/macro.txt">@MACRO@</echo></sequential></macrodef>
              <cached>
                <inputs><fileset dir="words"/><string value="${text}"/></inputs>
                <output location="${out}"/>
                <sequential>
                  <exec executable="sh" output="${out}/words.txt">
                    <arg value="-c"/><arg value="cat words/*; ls words; test -x words/a &amp;&amp; echo x; echo ${argument}"/>
                  </exec>
                  <step/>
                  <copy file="undeclared.txt" todir="${out}"><filterset refid="filters"/></copy>
                  <condition property="seen" value="yes" else="no"><isset property="flag"/></condition>
                  <property name="preset" value="inside"/>
                </sequential>
              </cached>
              <echo file="${out}/properties.txt">${seen} ${preset}</echo>
            </project>
            """;

    /** Each has two states. */
    enum Input {
        SOURCE,
        EXTRA_SOURCE,
        COMMENT,
        LIBRARY_CONSTANT,
        DEBUG,
        ENCODING,
        OPTION,
        TITLE,
        DATA,
        IMPORTED_SHEET,
        DOCUMENT,
        PARAM,
        DECLARED_FILE,
        FILE_NAME,
        FILE_MODE,
        ARGUMENT,
        MACRO,
        UNDECLARED_FILE,
        REFERENCE,
        TESTED_PROPERTY,
        PRESET_PROPERTY
    }

    @Property(tries = 1, seed = "14", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void everyBuildGivesWhatOneWithoutTheCacheGives(@ForAll("orders") List<Input> order) throws IOException {
        Path top = Files.createTempDirectory("no-wrong-hit");
        Checkouts checkouts = new Checkouts(top);
        Eciton cached = checkouts.in("cached", "home").daemon();
        Eciton plain = checkouts.in("plain", "home").daemon();
        try {
            Set<Input> changed = EnumSet.noneOf(Input.class);
            Map<String, String> before = build(cached, top.resolve("cached"), changed);
            for (Input input : order) {
                changed.add(input);
                Map<String, String> right = build(plain, top.resolve("plain"), changed, "--no-cache");
                assertThat(right).as("%s changes the result", input).isNotEqualTo(before);
                assertThat(build(cached, top.resolve("cached"), changed))
                        .as("after %s", input)
                        .isEqualTo(right);
                before = right;
            }
            Folders.delete(top.resolve("cached/out"));
            assertThat(Checkouts.hits(cached.run())).isEqualTo(4);
            assertThat(Checkouts.contents(top.resolve("cached/out"))).isEqualTo(before);
        } finally {
            cached.run("--stop");
            Folders.delete(top);
        }
    }

    @Provide
    Arbitrary<List<Input>> orders() {
        return Arbitraries.shuffle(Input.values());
    }

    private static Map<String, String> build(Eciton eciton, Path folder, Set<Input> changed, String... flags)
            throws IOException {
        for (String made : List.of("out", "lib-classes", "src", "words")) {
            if (Files.exists(folder.resolve(made))) {
                Folders.delete(folder.resolve(made));
            }
        }
        Function<Input, String> n = input -> changed.contains(input) ? "2" : "1";
        eciton.file("build.xml", BUILD.replace("@MACRO@", n.apply(Input.MACRO)))
                .file(
                        "settings.properties",
                        String.join(
                                "\n",
                                "debug=" + changed.contains(Input.DEBUG),
                                "encoding=" + (changed.contains(Input.ENCODING) ? "ISO-8859-1" : "UTF-8"),
                                "option=" + (changed.contains(Input.OPTION) ? "-parameters" : "-nowarn"),
                                "title=t" + n.apply(Input.TITLE),
                                "param=" + n.apply(Input.PARAM),
                                "argument=" + n.apply(Input.ARGUMENT),
                                "token=" + n.apply(Input.REFERENCE),
                                "text=same",
                                changed.contains(Input.TESTED_PROPERTY) ? "flag=set" : "",
                                changed.contains(Input.PRESET_PROPERTY) ? "" : "preset=outside"))
                .file(
                        "lib/L.java",
                        "package l; public class L { public static final int N = " + n.apply(Input.LIBRARY_CONSTANT)
                                + "; }")
                .file(
                        "src/p/A.java",
                        "package p; /** Doc " + n.apply(Input.COMMENT)
                                + ". */ public class A { String f(int x) { return \"\u00e9\" + l.L.N + x * "
                                + n.apply(Input.SOURCE) + "; } }")
                .file("data.xml", "<data>" + n.apply(Input.DATA) + "</data>")
                .file("more.xml", "<more>" + n.apply(Input.DOCUMENT) + "</more>")
                .file("page.xsl", Checkouts.sheet("<xsl:import href='part.xsl'/><xsl:output method='text'/>"))
                .file(
                        "part.xsl",
                        Checkouts.sheet("<xsl:param name='p'/><xsl:template match='/'>" + n.apply(Input.IMPORTED_SHEET)
                                + "<xsl:value-of select=\"concat(., $p, document('more.xml'))\"/></xsl:template>"))
                .file("words/a", n.apply(Input.DECLARED_FILE))
                .file("words/b" + n.apply(Input.FILE_NAME), "b")
                .file("undeclared.txt", "@T@ " + n.apply(Input.UNDECLARED_FILE));
        if (changed.contains(Input.EXTRA_SOURCE)) {
            eciton.file("src/p/B.java", "package p; class B {}");
        }
        assertThat(folder.resolve("words/a").toFile().setExecutable(changed.contains(Input.FILE_MODE)))
                .isTrue();
        eciton.run(flags).assertSuccess();
        return Checkouts.contents(folder.resolve("out"));
    }
}
