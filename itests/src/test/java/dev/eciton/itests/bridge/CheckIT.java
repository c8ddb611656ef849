package dev.eciton.itests.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --check} with the stock libraries, and with classes of the build's own. */
class CheckIT {
    @TempDir
    Path folder;

    @Test
    void warnsOfAMisspellingThatTheBuildMayNeverMeet() {
        Eciton eciton = Eciton.in(folder).file("build.xml", """
                <project xmlns:au="antlib:org.apache.ant.antunit">
                  <target name="guarded" if="never"><echo level="eror"/></target>
                  <target name="caught"><au:expectfailure><mkdir dri="x"/></au:expectfailure></target>
                </project>""");

        assertThat(eciton.run("--check").assertSuccess().out())
                .contains("Warning: ", "Did you mean \"error\"?", "Did you mean \"dir\"?", "No faults found");
    }

    @Test
    @Tag("slow")
    void initialisesNoClassOfTheBuilds() {
        Eciton eciton = Eciton.in(folder)
                .file("src/Own.java", """
                public class Own {
                    static void ran(String who) { new java.io.File(who + ".ran").mkdir(); }
                    public enum Size { SMALL, LARGE; static { ran("enum"); } }
                    public static class Colour extends dev.eciton.api.EnumeratedAttribute {
                        static { ran("enumerated"); }
                        public String[] getValues() { return new String[] {"red"}; }
                    }
                    public static class Native extends dev.eciton.api.Task {
                        static { ran("task"); }
                        public void setSize(Size size) {}
                        public void setColour(Colour colour) {}
                    }
                    public static class Shade extends org.apache.tools.ant.types.EnumeratedAttribute {
                        static { ran("bridged"); }
                        public String[] getValues() { return new String[] {"dark"}; }
                    }
                    public static class Bridged extends org.apache.tools.ant.Task {
                        public void setShade(Shade shade) {}
                        public void addFileset(org.apache.tools.ant.types.FileSet files) {}
                    }
                    public static class Adapter extends org.apache.tools.ant.TaskAdapter { static { ran("adapter"); } }
                    public static class Plain { public void execute() {} }
                }""")
                .file("compile.xml", """
                <project><javac srcdir="src" destdir="src" includeantruntime="true"/></project>""")
                .file("build.xml", """
                <project xmlns:n="urn:n">
                  <taskdef name="native" classname="Own$Native" classpath="src"/>
                  <taskdef name="bridged" classname="Own$Bridged" classpath="src"/>
                  <typedef name="plain" classname="Own$Plain" adapter="Own$Adapter" classpath="src"/>
                  <presetdef name="preset" uri="urn:n"><bridged shade="dark"/></presetdef>
                  <native size="SMALL" colour="red"/>
                  <n:preset><n:fileset dir="src"/></n:preset>
                  <plain/>
                  <target name="wrong"><native size="SMAL"/></target>
                </project>""");
        eciton.run("-f", "compile.xml").assertSuccess();

        assertThat(eciton.run("--check").assertFailure().out()).contains("Did you mean \"SMALL\"?", "1 fault found");
        assertThat(folder.toFile().list()).noneMatch(name -> name.endsWith(".ran"));

        eciton.run().assertSuccess();
        assertThat(folder.toFile().list())
                .contains("enum.ran", "enumerated.ran", "task.ran", "bridged.ran", "adapter.ran");
    }
}
