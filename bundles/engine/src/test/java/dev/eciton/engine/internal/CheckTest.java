package dev.eciton.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;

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
                        "FAULT 4 Did you mean \"text\"?",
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
