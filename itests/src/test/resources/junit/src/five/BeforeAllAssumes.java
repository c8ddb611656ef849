package five;

import org.junit.jupiter.api.*;

public class BeforeAllAssumes {
    @BeforeAll static void before() { Assumptions.assumeTrue(false, "no database"); }
    @Test void one() {}
}
