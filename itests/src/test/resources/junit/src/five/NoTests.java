package five;

import org.junit.jupiter.api.*;

public class NoTests {
    void one() {}
}
