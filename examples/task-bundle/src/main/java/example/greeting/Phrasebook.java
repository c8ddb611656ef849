package example.greeting;

import java.util.Optional;

/** Knows how to greet. */
public interface Phrasebook {
    /** The greeting in a language such as {@code en}, if it is known. */
    Optional<String> greeting(String language);
}
