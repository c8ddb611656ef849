package dev.eciton.itests.support;

import java.nio.file.Path;
import java.util.List;

/** Runs Apache Ant, to prove that an expectation is Ant's. */
public final class RealAnt extends BuildTool<RealAnt> {
    private RealAnt(Path folder) {
        super(folder);
    }

    public static RealAnt in(Path folder) {
        return new RealAnt(folder);
    }

    @Override
    List<String> command() {
        Path home = Locations.antHome();
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dant.home=" + home,
                "-classpath",
                home.resolve("lib/ant-launcher.jar").toString(),
                "org.apache.tools.ant.launch.Launcher",
                "-nouserlib");
    }

    @Override
    RealAnt self() {
        return this;
    }
}
