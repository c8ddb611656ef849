package dev.eciton.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.util.List;
import org.junit.jupiter.api.Test;

class CheckTest extends EngineFixture {
    private List<String> findings(String content) {
        define(BindingTest.Values.class, BindingTest.Tree.class, BindingTest.Leaf.class);
        return engine.check(request(content).build()).stream()
                .map(finding -> finding.severity() + " "
                        + finding.detail().getLocation().getLineNumber() + " "
                        + finding.detail()
                                .getHint()
                                .orElse(finding.detail().getMessage())
                                .lines()
                                .findFirst()
                                .orElseThrow())
                .toList();
    }

    @Test
    void reportsEveryFaultWithItsPlaceAndRunsNothing() {
        write("lib.xml", "<project>\n<target name='imported'><sya/></target></project>");
        assertThat(findings("""
                <say text='ran'/><import file='lib.xml'/>
                <target name='a' depends='b,improted'>
                  <twice><say txet=''/></twice>
                  <tree><laef/></tree>
                  <values unit='DAY'/><values unit='${later}'/>
                </target>
                <target name='b' depends='a' unles='x'/>
                """))
                .containsExactlyInAnyOrder(
                        "FAULT 3 Did you mean \"imported\"?",
                        "UNCHECKED 4 Did you mean \"text\"?",
                        "FAULT 5 Did you mean \"leaf\"?",
                        "FAULT 6 Did you mean \"DAYS\"?",
                        "FAULT 8 Did you mean \"unless\"?",
                        "FAULT 8 These targets have a circular dependency: a -> b -> a",
                        "FAULT 2 Did you mean \"say\"?");
        assertThat(journal.messages).isEmpty();
    }

    @Test
    void understandsMacrosAndPresets() {
        assertThat(findings("""
                <target name='use'><grow colour='x'><parts><leaf/></parts></grow><hello/></target>
                <target name='define'>
                  <macrodef name='grow'><attribute name='colour'/><element name='parts'/>
                    <sequential><tree><parts/></tree><values unit='@{colour}'/><say txet=''/></sequential>
                  </macrodef>
                  <presetdef name='hello'><say text='hello'/></presetdef>
                </target>
                <target name='wrong'>
                  <grow color='x' colour='x'><parts>
                    <leaf lable=''/></parts></grow>
                  <hello txet=''/>
                </target>
                """))
                .containsExactly(
                        "FAULT 5 Did you mean \"text\"?",
                        "FAULT 10 Did you mean \"colour\"?",
                        "FAULT 11 Did you mean \"label\"?",
                        "FAULT 12 Did you mean \"text\"?");
    }

    @Test
    void doesNotBlameNamesThatAreDefinedLater() {
        assertThat(findings("""
                <target name='a' xmlns:x='urn:x'>
                  <taskdef name='mine' classname='not.Yet'/><mine any='thing'/><tree><mine/></tree>
                  <taskdef resource='later.xml' uri='urn:x'/><x:other/>
                  <mnie/>
                </target>
                """))
                .containsExactly(
                        "UNCHECKED 4 <x:other> was not checked: the build may define it when it runs",
                        "FAULT 5 Did you mean \"mine\"?");
    }

    @Test
    void blamesAMistakeOnlyWhereTheBuildIsSureToMeetIt() {
        assertThat(findings("""
                <target name='ide' if='ide.home'><browse/><inner/><tree><plugged/></tree></target>
                <macrodef name='uncalled'><sequential><attach/></sequential></macrodef>
                <macrodef name='inner'><sequential><reload/></sequential></macrodef>
                <macrodef name='called'><sequential><missing/></sequential></macrodef>
                <macrodef name='outer'><sequential><called/></sequential></macrodef>
                <target name='a' xmlns:x='antlib:not.installed'><x:task/><profile if:set='p'/><outer/></target>
                <target name='b' unless='done'><say txet=''/></target>
                """))
                .extracting(finding -> finding.replaceAll("^(\\w+ \\d+).*", "$1"))
                .containsExactly(
                        "UNCHECKED 2",
                        "UNCHECKED 2",
                        "UNCHECKED 3",
                        "UNCHECKED 4",
                        "FAULT 5",
                        "UNCHECKED 7",
                        "UNCHECKED 7",
                        "UNCHECKED 8");
    }

    @Test
    void passesABuildThatNeverMeetsItsMistakes() {
        String build = """
                <macrodef name='uncalled'><sequential><say txet=''/><values unit='DAY'/></sequential></macrodef>
                <presetdef name='unused'><say txet=''/></presetdef>
                <target name='guarded' if='p'><tree><laef/></tree><uncalled colour=''/></target>
                <say if:set='p' txet=''/>
                <tree><leaf if:set='p' lable=''/><leaf/></tree>
                <say text='ran'><words if:set='p'/></say>
                """;

        assertThat(findings(build)).hasSize(8).allMatch(finding -> finding.startsWith("UNCHECKED"));
        assertThat(messagesOf(build)).contains("ran");
    }

    @Test
    void blamesTheSameMistakesOnceTheyAreMet() {
        assertThat(findings("""
                <macrodef name='called'><sequential><say txet=''/></sequential></macrodef>
                <presetdef name='used'><say txet=''/></presetdef>
                <target name='a'><called/>
                  <used/>
                  <tree><leaf if:set='p'/><leaf lable=''/></tree></target>
                """))
                .filteredOn(finding -> finding.startsWith("FAULT"))
                .containsExactly(
                        "FAULT 2 Did you mean \"text\"?",
                        "FAULT 5 Did you mean \"text\"?",
                        "FAULT 6 Did you mean \"label\"?");
    }

    @Test
    void takesAPlaceholderForNoChildOfWhatItStandsIn() {
        assertThat(findings("""
                <presetdef name='wood' uri='urn:n' xmlns:n='urn:n'><tree><n:both/></tree></presetdef>
                <macrodef name='inner'><element name='parts'/><sequential><tree><parts/></tree></sequential></macrodef>
                <macrodef name='outer' xmlns:n='urn:n'><element name='more' implicit='true'/>
                  <sequential><n:wood><more/></n:wood><inner><more/></inner><inner><parts><more/></parts></inner></sequential>
                </macrodef>
                """)).isEmpty();
    }

    @Test
    void runsNothingThatAnAntlibOrAnImportHolds() {
        write(
                "inner.xml",
                "<antlib><macrodef name='loud'><attribute name='uri' default=''/><sequential><say text='ran'/></sequential></macrodef><loud/></antlib>");
        write(
                "lib.xml",
                "<antlib><typedef file='inner.xml'/><typedef name='optional' classname='no.Such' onerror='ignore'/></antlib>");
        write("imported.xml", "<project><typedef file='lib.xml'/><loud/></project>");
        String build = "<import file='imported.xml'/><target name='a'><optional/></target>";

        assertThat(findings(build)).singleElement().asString().contains("UNCHECKED", "<loud> was not run");
        assertThat(journal.messages).isEmpty();
        assertThat(messagesOf(build)).containsExactly("ran", "ran");
    }

    @Test
    void fetchesNothing() throws IOException {
        try (ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            String url = "http://127.0.0.1:" + server.getLocalPort() + "/x.xml";

            assertThat(findings("<import file='" + url + "'/><target name='a' depends='remote'/>"))
                    .hasSize(2)
                    .allMatch(finding -> finding.startsWith("UNCHECKED"));
            server.setSoTimeout(1);
            assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
        }
    }

    @Test
    void doesNotBlameAnImportThatTheBuildMayMake() {
        assertThat(findings("<say/><import file='made.xml'/><target name='a' depends='made'/>"))
                .hasSize(2)
                .allMatch(finding -> finding.startsWith("UNCHECKED"));
        assertThat(findings("<import file='made.xml'/>"))
                .singleElement()
                .asString()
                .startsWith("FAULT 2 If the build can do without it");
    }
}
