package five;

import org.junit.jupiter.api.*;

@TestMethodOrder(MethodOrderer.MethodName.class)
public class Passing {
    @Test @Tag("quick") void one() {}
    @Test void two() {}
}
