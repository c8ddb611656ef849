package dev.eciton.itests.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A compiler adapter for another language, made as Kotlin's is. */
@Tag("slow")
class AdapterSourcesIT {
    @Test
    void anEditOfItsOwnKindOfSourceIsCompiled(@TempDir Path folder) {
        Eciton eciton = Eciton.in(folder).file("tool/Verse.java", """
                import java.nio.file.*;
                import org.apache.tools.ant.taskdefs.compilers.*;
                public class Verse extends DefaultCompilerAdapter {
                    @Override public String[] getSupportedFileExtensions() { return new String[] {"verse"}; }
                    @Override public boolean execute() {
                        try {
                            Files.write(destDir.toPath().resolve("poem.txt"), Files.readAllBytes(compileList[0].toPath()));
                            return true;
                        } catch (java.io.IOException e) {
                            return false;
                        }
                    }
                }""").file("build.xml", """
                <project>
                  <javac srcdir="tool" destdir="tool" includeantruntime="true"/>
                  <typedef name="withverse" classname="Verse" classpath="tool"/>
                  <mkdir dir="out"/>
                  <javac srcdir="src" destdir="out" includeantruntime="false"><withverse/></javac>
                </project>""");

        for (String text : new String[] {"first", "second"}) {
            eciton.file("src/poem.verse", text).run().assertSuccess();
            assertThat(folder.resolve("out/poem.txt")).hasContent(text);
        }
    }
}
