package dev.eciton.itests.java;

import static dev.eciton.itests.java.Checkout.JAVAC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.eciton.itests.support.Artifacts;
import dev.eciton.itests.support.Locations;
import dev.eciton.testkit.TestKit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Annotation processors, adapters, and the compilers of other JDKs. */
class ProcessorsIT {
    @AutoClose
    private static final TestKit KIT = TestKit.start(Locations.distribution());

    /** For each deprecated class it writes the members that it has and inherits, and their parameters; aggregating, a list of them too. */
    private static final String PROCESSOR = """
            import java.util.*; import javax.annotation.processing.*; import javax.lang.model.*; import javax.lang.model.element.*;
            @SupportedAnnotationTypes("java.lang.Deprecated")
            public class Maker extends AbstractProcessor {
              List<String> all = new ArrayList<>();
              public SourceVersion getSupportedSourceVersion() { return SourceVersion.latest(); }
              public boolean process(Set<? extends TypeElement> types, RoundEnvironment round) {
                try {
                  for (Element e : round.getElementsAnnotatedWith(Deprecated.class)) {
                    all.add(e.toString());
                    try (var out = processingEnv.getFiler().createSourceFile(e + "Info", e).openWriter()) {
                      int count = processingEnv.getElementUtils().getAllMembers((TypeElement) e).size();
                      String names = "";
                      for (Element member : processingEnv.getElementUtils().getAllMembers((TypeElement) e)) {
                        names += member instanceof ExecutableElement method ? method.getParameters() : "";
                      }
                      out.write("class " + e + "Info { static final int MEMBERS = " + count + "; /* " + names + " */ }");
                    }
                  }
                  if (%s && round.processingOver()) {
                    try (var out = processingEnv.getFiler()
                        .createResource(javax.tools.StandardLocation.CLASS_OUTPUT, "", "all.txt").openWriter()) {
                      out.write(all.toString());
                    }
                  }
                } catch (java.io.IOException e) { throw new IllegalStateException(e); }
                return false;
              }
            }""";

    private Checkout it;

    @BeforeEach
    void start(@TempDir Path folder) {
        it = new Checkout(KIT, folder).source("Idle", "class Idle {}");
    }

    private void useProcessor(String declaration) {
        useProcessor(declaration, "");
        it.build();
    }

    private void useProcessor(String declaration, String arguments) {
        it.write("tool/Maker.java", PROCESSOR.formatted(declaration.equals("aggregating")))
                .write("tool/META-INF/services/javax.annotation.processing.Processor", "Maker")
                .write("tool/META-INF/gradle/incremental.annotation.processors", "Maker," + declaration)
                .tasks("<mkdir dir='out/tool'/><mkdir dir='out/main'/>" + JAVAC + "srcdir='tool' destdir='out/tool'/>"
                        + "<copy todir='out/tool'><fileset dir='tool' excludes='*.java'/></copy>"
                        + JAVAC + "srcdir='src' destdir='out/main' classpath='out/tool'>" + arguments + "</javac>")
                .source("Base", "class Base {}")
                .source("A", "@Deprecated class A extends Base {}")
                .source("B", "@Deprecated class B { void f() {} }")
                .source("User", "class User { int i = AInfo.MEMBERS; }")
                .run()
                .run()
                .assertSuccess();
    }

    @Test
    void anIsolatingProcessor() {
        useProcessor("isolating");
        it.source("B", "@Deprecated class B { void f() { f(); } }").build().compiles("B");
        it.source("Base", "class Base { int more; }").build().compiles("Base", "A", "User");
        it.source("B", "class B {}").build().compiles("B");
        it.write("tool/Maker.java", PROCESSOR.formatted(false).replace("+ count +", "+ -count +"))
                .build()
                .says("all sources");
        it.delete("src/A.java").build().fails();
    }

    @Test
    void aProcessorSeesWhatOnlyTheSourceOfAnotherClassHas() {
        useProcessor("isolating");
        it.source("Base", "class Base { void resize(int width) {} }").build();
        it.source("A", "@Deprecated class A extends Base { static {} }").build().compiles("A");
        assertThat(it.folder.resolve("out/main/AInfo.java")).content().contains("width");
    }

    @Test
    void anAggregatingProcessor() {
        useProcessor("aggregating");
        it.source("Idle", "class Idle { void f() {} }").build().compiles("Idle");
        it.source("C", "@Deprecated class C {}").build().compiles("C");
        it.delete("src/B.java").build().compiles();
        it.source("Base", "class Base { int more; }").build();
    }

    @Test
    void aGeneratedSourceThatIsEditedBecomesTheUsers() {
        useProcessor("isolating", "<compilerarg value='-s'/><compilerarg file='src'/>");
        it.run().compiles();
        it.source("A", "class A {}")
                .source("AInfo", "class AInfo { static final int MEMBERS = -1; }")
                .run()
                .compiles("A", "AInfo", "User");
        it.run().compiles();
        assertThat(it.folder.resolve("src/AInfo.java")).content().contains("-1");
    }

    @Test
    void aProcessorThatDeclaresNothing() {
        useProcessor("");
        it.source("B", "class B {}")
                .build()
                .compiles("Idle", "Base", "A", "B", "User")
                .says("does not declare itself");
    }

    @Test
    void anAdapterByAttributeAndAsAnElement() {
        String tool =
                "<mkdir dir='out/tool'/><mkdir dir='out/main'/><javac srcdir='tool' destdir='out/tool' includeantruntime='true'/>";
        it.write("tool/Own.java", "public class Own extends org.apache.tools.ant.taskdefs.compilers.Javac13 {}");
        for (String task : new String[] {
            JAVAC + "srcdir='src' destdir='out/main' compiler='Own'><compilerclasspath location='out/tool'/></javac>",
            "<componentdef name='own' classname='Own' classpath='out/tool'/>" + JAVAC
                    + "srcdir='src' destdir='out/main'><own/></javac>"
        }) {
            it.tasks(tool + task);
            compilesAllOrNothing();
        }
    }

    @Test
    void anAdapterForAnotherLanguageIsAskedAboutItsSources() {
        it.write("tool/Verse.java", """
                        import java.nio.file.*;
                        public class Verse extends org.apache.tools.ant.taskdefs.compilers.DefaultCompilerAdapter {
                          public String[] getSupportedFileExtensions() { return new String[] {"verse"}; }
                          public boolean execute() {
                            try {
                              Files.write(destDir.toPath().resolve("poem.txt"), Files.readAllBytes(compileList[0].toPath()));
                              return true;
                            } catch (java.io.IOException e) { return false; }
                          }
                        }""")
                .tasks("<javac srcdir='tool' includeantruntime='true'/>" + JAVAC
                        + "srcdir='src' destdir='out' compiler='Verse'><compilerclasspath location='tool'/></javac>");
        for (String text : new String[] {"first", "second"}) {
            it.write("src/poem.verse", text).run().run().assertSuccess();
            assertThat(it.folder.resolve("out/poem.txt")).hasContent(text);
        }
    }

    private void compilesAllOrNothing() {
        it.source("A", "class A { static final int K = 1; class In {} }")
                .source("B", "class B { int i = A.K; }")
                .build();
        it.source("A", "class A { static final int K = 2; }").build().compiles("A", "B", "Idle");
        it.delete("src/A.java").build().fails();
    }

    @Test
    @Tag("slow")
    void theEclipseCompiler() {
        it.tasks(JAVAC
                + "srcdir='src' destdir='out' source='17' target='17' compiler='org.eclipse.jdt.core.JDTCompilerAdapter'>"
                + "<compilerclasspath location='"
                + Artifacts.jars("org.eclipse.jdt:ecj:3.40.0").get(0) + "'/></javac>");
        compilesAllOrNothing();
    }

    @Test
    @Tag("slow")
    void anotherJdk() throws IOException {
        Path own = Path.of(System.getProperty("java.home")).toRealPath();
        Optional<Path> other;
        try (Stream<Path> homes = Files.list(own.getParent())) {
            other = homes.filter(home -> !home.equals(own) && !Files.isSymbolicLink(home))
                    .map(home -> home.resolve("bin/javac"))
                    .filter(Files::isExecutable)
                    .findFirst();
        }
        assumeTrue(other.isPresent(), "There is no second JDK beside this one");
        it.tasks(JAVAC + "srcdir='src' destdir='out' fork='true' executable='" + other.get() + "'/>");
        compilesAllOrNothing();
    }

    @Test
    @Tag("slow")
    void lombok() {
        it.tasks(JAVAC + "srcdir='src' destdir='out' debug='true' classpath='"
                        + Artifacts.jars("org.projectlombok:lombok:1.18.42").get(0) + "'/>")
                .source(
                        "Bean",
                        "@lombok.Data @lombok.Builder class Bean { int size; @lombok.SneakyThrows void f() { throw new Exception(); } }")
                .source(
                        "User",
                        "class User { long f() { lombok.val bean = Bean.builder().size(1).build(); return bean.getSize(); } }")
                .build();
        it.source("Idle", "class Idle { void f() {} }").build().compiles("Idle");
        it.source(
                        "Bean",
                        "@lombok.Data @lombok.Builder class Bean { int size; @lombok.SneakyThrows void f() { throw new Throwable(); } }")
                .build()
                .compiles("Bean");
        assertThat(it.source("Bean", "@lombok.Data @lombok.Builder class Bean { long size; }")
                        .build()
                        .compiled())
                .containsExactlyInAnyOrder("Bean", "User");
        it.write("lombok.config", "import more.config\n")
                .write("more.config", "")
                .build();
        it.write("more.config", "lombok.accessors.chain = true\n").build().says("lombok.config changed");
        it.source("Bean", "@lombok.Builder class Bean { long size; }").build().fails();
    }
}
