package five;

import org.junit.jupiter.api.*;

public class BeforeAllFails {
    @BeforeAll static void before() { throw new IllegalStateException("before"); }
    @Test void one() {}
}
