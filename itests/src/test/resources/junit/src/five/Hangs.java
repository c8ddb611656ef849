package five;

import org.junit.jupiter.api.*;

public class Hangs {
    @Test void hangs() throws Exception { Thread.sleep(600_000); }
}
