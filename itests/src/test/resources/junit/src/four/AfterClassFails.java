package four;

import org.junit.*;
import org.junit.runner.*;
import org.junit.runners.*;

public class AfterClassFails {
    @AfterClass public static void after() { Assert.fail("after"); }
    @Test public void one() {}
}
