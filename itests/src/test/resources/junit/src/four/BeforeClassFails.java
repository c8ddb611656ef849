package four;

import org.junit.*;
import org.junit.runner.*;
import org.junit.runners.*;

public class BeforeClassFails {
    @BeforeClass public static void before() { throw new IllegalStateException("before"); }
    @Test public void one() {}
}
