package dev.eciton.itests.osgi;

import dev.eciton.itests.osgi.host.TestJar;

/** A library whose task {@code <tell>} logs the word that is in its jar, read by a class that it loads only then. */
final class Teller {
    /** Uses the library's task. */
    static final String TELL = "<t:tell xmlns:t='antlib:teller'/>";

    private static final String ANTLIB = "<antlib><taskdef name='tell' classname='teller.Tell'/></antlib>";
    private static final String[] SOURCES = {"""
        package teller;
        @Component(service = Task.class, scope = ServiceScope.PROTOTYPE) @Defines(name = "tell", namespace = "antlib:teller")
        public class Tell extends Task {
            @Override public void execute() {
                getProject().addReference("loader", getClass().getClassLoader());
                log(new words.Word().get());
            }
        }""", """
        package words;
        public class Word implements java.util.function.Supplier<String> {
            @Override public String get() {
                try (java.io.InputStream in = getClass().getResourceAsStream("word.txt")) {
                    return new String(in.readAllBytes());
                } catch (java.io.IOException e) {
                    throw new java.io.UncheckedIOException(e);
                }
            }
        }"""};

    private final TestJar classes;
    private final TestJar bundle;

    Teller() throws Exception {
        classes = TestJar.compile(SOURCES);
        bundle = classes.asBundle("teller", "1");
    }

    /** A plain jar with an {@code antlib.xml}. */
    TestJar plain(String word) {
        return classes.text("teller/antlib.xml", ANTLIB).text("words/word.txt", word);
    }

    /** A bundle with a component. */
    TestJar bundle(String word) {
        return bundle.text("words/word.txt", word);
    }

    /** The task alone, as a bundle that imports the package {@code words}. */
    TestJar importer() throws Exception {
        return classes.only("teller/").asBundle("teller", "1");
    }
}
