package five;

import org.junit.jupiter.api.*;

@Disabled("all of it")
public class DisabledClass {
    @Test void one() {}
    @Test void two() {}
}
