package dev.eciton.itests.cache;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Folders;
import dev.eciton.itests.support.Outcome;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.TreeMap;

/** Checkouts and user folders for tests of the output cache. */
final class Checkouts {
    static final String HIT = "from the cache";

    /** Compiles, transforms and generates into folders that the tasks share. */
    static final String BUILD = """
            <project default="all">
              <property name="out" location="out"/>
              <property name="greeting" value="hello"/>
              <target name="compile">
                <mkdir dir="${out}"/>
                <javac srcdir="src" destdir="${out}" includeantruntime="false" updatedProperty="compiled"/>
              </target>
              <target name="transform">
                <xslt in="data.xml" out="${out}/page.txt" style="page.xsl"/>
              </target>
              <target name="generate">
                <cached>
                  <inputs><fileset dir="words"/></inputs>
                  <output location="${out}"/>
                  <sequential>
                    <exec executable="sh" failonerror="true" outputproperty="count">
                      <arg value="-c"/>
                      <arg value="echo ran >> runs; mkdir -p out; for f in $(ls words); do (echo ${greeting}; cat words/$f) > out/$f.gen; done; chmod 750 out/a.gen; ls words | wc -l"/>
                    </exec>
                    <property name="where" location="${out}/a.gen"/>
                    <echo>careful with ${out}</echo>
                  </sequential>
                </cached>
                <echo>count=${count} where=${where}</echo>
              </target>
              <target name="all" depends="compile,transform,generate"/>
            </project>
            """;

    private final Path top;

    Checkouts(Path top) {
        this.top = top;
    }

    /** Makes a checkout, and gives the tool that builds it for a user. */
    Eciton checkout(String name, String user) {
        return in(name, user)
                .file("build.xml", BUILD)
                .file("src/p/A.java", "package p; public class A { int f() { return B.N; } class Inner {} }")
                .file("src/p/B.java", "package p; public class B { static final int N = 1; }")
                .file("data.xml", "<data>text</data>")
                .file("page.xsl", sheet("<xsl:import href='part.xsl'/><xsl:output method='text'/>"))
                .file("part.xsl", sheet("<xsl:template match='/'>part <xsl:value-of select='.'/></xsl:template>"))
                .file("words/a", "one")
                .file("words/b", "two");
    }

    Eciton in(String name, String user) {
        return Eciton.in(top.resolve(name))
                .file(".keep", "")
                .file(top.resolve(user) + "/config/framework.properties", "eciton.archive=false\n")
                .userHome(top.resolve(user))
                .env("NETRC", top.resolve(user + "/netrc").toString())
                .env("no_proxy", "")
                .env("http_proxy", "")
                .env("https_proxy", "");
    }

    static String sheet(String content) {
        return "<xsl:stylesheet version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>" + content
                + "</xsl:stylesheet>";
    }

    static long hits(Outcome outcome) {
        return outcome.assertSuccess()
                .output()
                .lines()
                .filter(line -> line.contains(HIT))
                .count();
    }

    /** The mode and content of each file below a folder. */
    static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        for (Path file : Folders.walk(folder)) {
            if (Files.isRegularFile(file)) {
                contents.put(
                        folder.relativize(file).toString(),
                        PosixFilePermissions.toString(Files.getPosixFilePermissions(file)) + " "
                                + Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }
}
