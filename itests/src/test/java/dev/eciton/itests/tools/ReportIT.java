package dev.eciton.itests.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ReportIT extends Installed {
    @Test
    void showsAFailedParallelBuildAndKeepsTextAsText() throws Exception {
        Outcome outcome = eciton().file("build.xml", """
                        <project name="&lt;b id='injected'>" default="all">
                          <property name="attack" value="&lt;/script>&lt;img src=x onerror='document.title=1'>{{data}}"/>
                          <target name="init"/>
                          <target name="slow" depends="init"><sleep milliseconds="900"/></target>
                          <target name="quick" depends="init"><antcall target="&lt;/script>&lt;img src=x>"/></target>
                          <target name="&lt;/script>&lt;img src=x>"><sleep milliseconds="100"/></target>
                          <target name="first" depends="slow"><echo>clue ${attack}</echo><fail>one ${attack}</fail></target>
                          <target name="second"><echo>other clue</echo><sequential><fail>two</fail></sequential></target>
                          <target name="all" depends="first,second,quick"/>
                        </project>
                        """).run("--report", "out/report.html", "--jobs", "3", "-k");
        Path report = work.resolve("out/report.html");

        assertThat(outcome.exitCode()).isEqualTo(1);
        assertThat(Files.readString(report)).doesNotContain("http:", "https:", "<link", "<img");
        String page = render(report);
        assertThat(page).doesNotContain("<img", "<b id=").contains("Build failed", "did not run");
        assertThat(all(page, "<summary>(.*?)</summary>"))
                .containsExactlyInAnyOrder("&lt;fail&gt; in target first", "&lt;fail&gt; in target second");
        assertThat(all(page, "<pre class=\"log\">(.*)"))
                .anyMatch(log -> log.startsWith("[echo] clue &lt;/script&gt;&lt;img src=x") && log.contains("{{data}}"))
                .anyMatch(log -> log.startsWith("[echo] other clue"));
        assertThat(all(all(page, "<span id=\"critical\">(.*?)</span>").get(0), "<b>(.*?)</b>"))
                .containsExactly("init", "slow", "first");
        assertThat(page).contains("<tbody><tr><td>sleep</td><td>slow</td>");
        assertThat(all(page, "class=\"name\" title=\"([^\"]+)\""))
                .hasSizeBetween(3, 4)
                .doesNotHaveDuplicates();
        assertThat(all(page, "class=\"bar (\\w+)")).contains("target", "task", "sub", "failed");
        assertThat(all(page, "class=\"bar target[^>]*\">([^<]+)</div>")).contains("slow");
    }

    @Test
    void staysLightWithTenThousandTargets() throws Exception {
        StringBuilder build = new StringBuilder("<project default='t9999'><target name='t0'/>");
        for (int i = 1; i < 10_000; i++) {
            build.append("<target name='t%d' depends='t%d'><local name='p'/></target>\n".formatted(i, i - 1));
        }
        eciton().file("build.xml", build + "</project>")
                .run("-q", "--jobs", "2", "--report", "r.html")
                .assertSuccess();

        String page = render(work.resolve("r.html"));
        assertThat(page.contains("Of 10,000 targets")).isTrue();
        assertThat(all(page, "class=\"(bar) ").size()).isBetween(10, 2000);
        assertThat(Files.size(work.resolve("r.html"))).isLessThan(2_000_000);
    }

    @Test
    void showsWhatEachTaskReadAndWroteButNoSecret() throws Exception {
        eciton().file("src/<a>.txt", "a")
                .file("build.xml", """
                <project>
                  <copy todir="out"><fileset dir="src"/></copy>
                  <property name="password" value="hunter2"/>
                  <exec executable="true"><arg value="${password}"/></exec>
                </project>
                """)
                .run("--report", "r.html")
                .assertSuccess();

        String page = Files.readString(work.resolve("r.html"));
        List<String> tasks = all(page, "(?s)<details class=\"effects\">(.*?)</details>");
        assertThat(tasks).hasSize(3);
        assertThat(tasks.get(0))
                .contains("build.xml:2", "<th>read</th><td><pre>src/&#60;a&#62;.txt", "out/&#60;a&#62;.txt")
                .doesNotContain("not complete");
        assertThat(tasks.get(1)).contains("password");
        assertThat(tasks.get(2)).contains("not complete");
        assertThat(page).doesNotContain("hunter2");
    }

    @Test
    void reportsABuildFileThatCannotBeRead() throws Exception {
        eciton().file("build.xml", "<project>\n<oops</project>")
                .run("--report", "r.html")
                .assertFailure();

        assertThat(Files.readString(work.resolve("r.html"))).contains("Build failed", "build.xml:2:", "No target ran");
    }

    @Test
    void takesOnlyAnHtmlFile() {
        Outcome outcome = eciton().file("build.xml", "<project/>").run("--report", "build.xml");

        assertThat(outcome.assertFailure().err()).contains("ends in .html");
        assertThat(work.resolve("build.xml")).hasContent("<project/>");
    }

    /** The document once its script has run. */
    private String render(Path page) throws Exception {
        List<String> arguments = new ArrayList<>(List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1280,900",
                "--user-data-dir=" + work.resolve("browser"),
                "--dump-dom",
                page.toUri().toString()));
        if (Files.getAttribute(work, "unix:uid").equals(0)) {
            arguments.add("--no-sandbox");
        }
        return Programs.run(work, Programs.find("chromium", "chromium-browser", "google-chrome"), arguments)
                .assertSuccess()
                .out();
    }

    private static List<String> all(String text, String pattern) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }
}
