package dev.eciton.itests.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.eciton.itests.support.Folders;
import dev.eciton.itests.support.Locations;
import dev.eciton.itests.support.Outcome;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.SAXException;

class SchemaIT extends Installed {
    private String text;
    private Schema schema;

    @BeforeAll
    void writeSchema(@TempDir Path empty) throws SAXException {
        Outcome outcome = in(empty).run("--schema").assertSuccess();
        assertThat(outcome.err()).isEmpty();
        text = outcome.out();
        schema = compile(text);
    }

    @Test
    void theExamplesAreValid() throws IOException {
        for (Path example : examples()) {
            assertThatCode(() -> schema.newValidator().validate(new StreamSource(example.toFile())))
                    .as("%s", example)
                    .doesNotThrowAnyException();
        }
    }

    @Test
    void xmllintAgrees() throws Exception {
        Files.writeString(work.resolve("eciton.xsd"), text);
        Files.writeString(work.resolve("bad.xml"), project("<coppy/>"));
        List<String> arguments = new ArrayList<>(List.of("--noout", "--schema", "eciton.xsd", "bad.xml"));
        examples().forEach(example -> arguments.add(example.toString()));

        String verdicts =
                Programs.run(work, Programs.find("xmllint"), arguments).err();

        assertThat(verdicts).contains("bad.xml fails to validate");
        examples().forEach(example -> assertThat(verdicts).contains(example + " validates"));
    }

    @Test
    void isTheSameEachTime() {
        assertThat(eciton().run("--schema").out().equals(text)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<javac srcDir='a' destdir='b' includeAntRuntime='False' failOnError='${strict}'><classPath refid='p'/></javac>",
                "<fixcrlf srcdir='.' eol='${eol}'/> <fixcrlf srcdir='.' eol='lf'/>",
                "<copy toDir='b'><fileset dir='a'><or><size value='1'/><date millis='1'/></or></fileset><globmapper from='*' to='*.b'/></copy>",
                "<condition property='p'><and><os family='unix'/><not><isset property='q'/></not></and></condition>",
                "<parallel><daemons><echo>a</echo></daemons><sequential> <mkdir dir='a'> </mkdir></sequential></parallel>",
                "<xmlvalidate file='a'><classpath><pathelement path='a:b'/></classpath></xmlvalidate>",
                "<macrodef name='m'><element name='more'/><sequential><copy><more/></copy></sequential></macrodef>",
                "<echo xmlns:if='ant:if' if:set='p' id='e' taskName='say'/> <x:own xmlns:x='urn:x' a='b'><c/></x:own>"
            })
    void accepts(String tasks) {
        assertThatCode(() -> validate(schema, tasks)).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <coppy/>                                      | coppy
            <copy todri='a'/>                             | todri
            <copy><filset/></copy>                        | filset
            <copy><fileset dri='a'/></copy>               | dri
            <sequential><ecko/></sequential>              | ecko
            <fixcrlf eol='lff'/>                          | lff
            <delete quiet='ture'/>                        | ture
            <xmlvalidate fiel='a'/>                       | fiel
            <mkdir dir='a'>text</mkdir>                   | mkdir
            """)
    void refuses(String tasks, String culprit) {
        assertThatThrownBy(() -> validate(schema, tasks)).hasMessageContaining(culprit);
    }

    @Test
    void knowsWhatTheBuildFileAndItsImportsDefine() throws Exception {
        Schema own =
                compile(eciton().file("build.xml", "<project><import file='lib/m.xml'/><touch file='ran'/></project>")
                        .file("lib/m.xml", "<project><macrodef name='mine'><sequential/></macrodef></project>")
                        .run("--schema", "--no-ant")
                        .assertSuccess()
                        .out());

        validate(own, "<mine a='b'/>");
        assertThatThrownBy(() -> validate(own, "<mien/>")).hasMessageContaining("mien");
        assertThatThrownBy(() -> validate(own, "<xmlvalidate/>")).hasMessageContaining("xmlvalidate");
        assertThat(work.resolve("ran")).doesNotExist();
    }

    private static List<Path> examples() throws IOException {
        List<Path> files = Folders.walk(Locations.root().resolve("examples")).stream()
                .filter(file -> file.endsWith("build.xml"))
                .toList();
        assertThat(files).isNotEmpty();
        return files;
    }

    private static Schema compile(String xsd) throws SAXException {
        return SchemaFactory.newDefaultInstance().newSchema(new StreamSource(new StringReader(xsd)));
    }

    private static void validate(Schema schema, String tasks) throws SAXException, IOException {
        schema.newValidator().validate(new StreamSource(new StringReader(project(tasks))));
    }

    private static String project(String tasks) {
        return "<project><target name='t'>" + tasks + "</target></project>";
    }
}
