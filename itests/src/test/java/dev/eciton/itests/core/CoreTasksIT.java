package dev.eciton.itests.core;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.eciton.itests.support.BuildTool;
import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Outcome;
import dev.eciton.itests.support.RealAnt;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the core tasks take from the process: environment, input, command line, heap and network. */
class CoreTasksIT {
    @TempDir
    Path dir;

    @Test
    void environmentInputAndExitCode() throws Exception {
        Outcome outcome = Eciton.in(dir)
                .file("build.xml", """
                <project default="main">
                  <target name="show"><echo>user=${user}</echo></target>
                  <target name="main">
                    <record name="build.log"/>
                    <tstamp><format property="day" pattern="yyyy-MM-dd" timezone="UTC"/></tstamp>
                    <input message="Go?" validargs="y,n" addproperty="a"/>
                    <input message="Name?" defaultvalue="nobody" addproperty="b"><handler type="default"/></input>
                    <input addproperty="c"><handler type="greedy"/></input>
                    <length property="n" string="${c}"/>
                    <echo>${day} ${a} ${b} ${n}</echo>
                    <antcall target="show" inheritall="false"><param name="user" value="param"/></antcall>
                    <parallel><fail status="7">stop</fail></parallel>
                  </target>
                </project>
                """)
                .env("SOURCE_DATE_EPOCH", "86400")
                .stdin("maybe\ny\n\n1\n2\n")
                .run("--no-ant", "-Duser=cli");

        assertThat(outcome.output()).contains("1970-01-02 y nobody 4", "Name? [nobody]", "user=cli");
        assertThat(outcome.exitCode()).isEqualTo(7);
        assertThat(Files.readString(dir.resolve("build.log"))).contains("[echo] user=cli", "BUILD FAILED", "stop");
    }

    @Test
    void fixedTimesAndTheLocaleGiveAntsFiles() throws Exception {
        for (BuildTool<?> tool : List.of(RealAnt.in(dir.resolve("ant")), Eciton.in(dir.resolve("eciton")))) {
            tool.file("build.xml", """
                    <project>
                      <tstamp><format property="t" pattern="HH:mm z"/></tstamp>
                      <echo file="stamp">${DSTAMP} ${TSTAMP} ${t}</echo>
                      <propertyfile file="layout" comment="head">
                        <entry key="n" type="int" default="999" operation="+"/>
                        <entry key="d" type="date" default="Mai" pattern="MMMM" operation="+" value="2" unit="month"/>
                      </propertyfile>
                      <propertyfile file="plain" jdkproperties="true">
                        <entry key="z" value="1"/><entry key="zq" value="2"/><entry key="b" value="3"/>
                      </propertyfile>
                      <buildnumber/>
                      <echoproperties prefix="TSTAMP" destfile="listed"/>
                      <concat destfile="all"><filelist files="stamp layout plain build.number listed"/></concat>
                    </project>
                    """)
                    .env("TZ", "America/New_York")
                    .env("SOURCE_DATE_EPOCH", "1700000000")
                    .env("JAVA_TOOL_OPTIONS", "-Duser.language=de")
                    .run()
                    .assertSuccess();
        }
        assertThat(dir.resolve("eciton/all"))
                .hasSameTextualContentAs(dir.resolve("ant/all"))
                .content()
                .contains("20231114 2213 22:13 UTC", "n=1.000", "d=Juli");
    }

    @Test
    void runawayExpansionIsRefusedOnASmallHeap() throws Exception {
        Outcome outcome = Eciton.in(dir)
                .file("long.properties", lines(999, i -> "l" + i + "=${l" + (i + 1) + "}") + "\nl999=end")
                .file("deep.properties", lines(2000, i -> "d" + i + "=${d" + (i + 1) + "}"))
                .file("wide.properties", lines(64, i -> "w" + i + "=${w" + (i + 1) + "}${w" + (i + 1) + "}"))
                .file(
                        "many.properties",
                        lines(20, i -> "m" + i + "=${m" + (i + 1) + "}${m" + (i + 1) + "}") + "\n"
                                + lines(100, i -> "n" + i + "=x${m0}"))
                .file("build.xml", """
                <project default="all">
                  <target name="long"><property file="long.properties"/><echo>l0=${l0}</echo></target>
                  <target name="deep"><property file="deep.properties"/></target>
                  <target name="wide"><property file="wide.properties"/></target>
                  <target name="many"><property file="many.properties"/></target>
                  <target name="all" depends="long,deep,wide,many"/>
                </project>
                """)
                .env("ECITON_OPTS", "-Xmx256m")
                .run("--no-ant", "-k");

        outcome.assertFailure();
        assertThat(outcome.output())
                .contains("l0=end", "more than 1000 nested references", "the limit is 16777216", "more than 64 MB");
    }

    @Test
    void networkConditionsAskALocalServer() throws Exception {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            exchange.getResponseHeaders().add("Location", "/404");
            int status = Integer.parseInt(exchange.getRequestURI().getPath().substring(1));
            exchange.sendResponseHeaders(exchange.getRequestMethod().equals("DELETE") ? 405 : status, -1);
            exchange.close();
        });
        server.start();
        try {
            Outcome outcome = Eciton.in(dir)
                    .file("build.xml", """
                    <project>
                      <property name="at" value="http://127.0.0.1:${port}"/>
                      <condition property="a" else="false"><http url="${at}/200"/></condition>
                      <condition property="b" else="false"><http url="${at}/302"/></condition>
                      <condition property="c" else="false"><http url="${at}/302" followredirects="no"/></condition>
                      <condition property="d" else="false"><http url="${at}/200" requestmethod="delete"/></condition>
                      <condition property="e" else="false"><http url="${at}/404" errorsbeginat="500"/></condition>
                      <condition property="f" else="false"><socket server="127.0.0.1" port="${port}"/></condition>
                      <condition property="g" else="false"><isreachable url="${at}" timeout="5"/></condition>
                      <echo>${a} ${b} ${c} ${d} ${e} ${f} ${g}</echo>
                    </project>
                    """)
                    .run("--no-ant", "-Dport=" + server.getAddress().getPort());

            assertThat(outcome.output()).contains("true false true false true true true");
        } finally {
            server.stop(0);
        }
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
    }
}
