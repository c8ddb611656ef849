package dev.eciton.itests.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.osgi.host.TestJar;
import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Installation;
import dev.eciton.itests.support.Locations;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The settings of version 0.1.0, as a user edited them, still hold. */
@Tag("slow")
class UpgradeIT {
    private static final String BUILD = """
            <project>
              <m:mark xmlns:m='antlib:mark' name='from the properties'/>
              <o:mark xmlns:o='antlib:other' name='from the configuration'/>
              <macrodef name='again'><sequential><again/></sequential></macrodef>
              <again/>
            </project>""";

    @TempDir
    Path folder;

    private static TestJar library(TestJar classes, String name) {
        return classes.text(name + "/antlib.xml", "<antlib><taskdef name='mark' classname='mark.Mark'/></antlib>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"home", "eciton"})
    void inTheUserFolderOrCopiedIntoTheDistribution(String place) throws Exception {
        TestJar classes = TestJar.compile("""
                package mark;
                public class Mark extends Task {
                    private String name;
                    public void setName(String given) { name = given; }
                    @Override public void execute() { log(name); }
                }""");
        library(classes, "mark").writeTo(folder.resolve("home/first/mark.jar"));
        library(classes, "other").writeTo(folder.resolve("home/second/other.jar"));
        Path released = Locations.root().resolve("itests/src/test/resources/released");
        String properties = Files.readString(released.resolve("framework.properties"))
                .replace("eciton.deploy.folders=", "eciton.deploy.folders=${eciton.user.home}/first")
                .replace("eciton.archive=true", "eciton.archive=false");
        Eciton eciton = Installation.copiedTo(folder.resolve("eciton"))
                .in(folder)
                .userHome(folder.resolve("home"))
                .daemon()
                .file("build.xml", BUILD)
                .file(place + "/config/framework.properties", properties)
                .file(place + "/config/bundles.list", Files.readString(released.resolve("bundles.list")))
                .file(place + "/config/dev.eciton.deployer.cfg", "folders=${eciton.user.home}/second\n")
                .file(place + "/config/dev.eciton.engine.cfg", "limit.macro.depth=7\nleft.thread.fails=0\n");

        try {
            assertThat(eciton.run().assertFailure().output())
                    .contains("[m:mark] from the properties", "[o:mark] from the configuration", "the limit is 7")
                    .doesNotContain("eciton: ");
            assertThat(eciton.run("--status").out()).contains("idle");
        } finally {
            eciton.run("--stop");
        }
        assertThat(folder.resolve(place + "/config/framework.properties")).hasContent(properties);
    }
}
