package five;

import org.junit.jupiter.api.*;

public class Exits {
    @Test void exits() { System.exit(3); }
}
