package four;

import org.junit.*;
import org.junit.runner.*;
import org.junit.runners.*;

public class Twice {
    @Test public void fails() { Assert.fail("first"); }
    @After public void after() { throw new IllegalStateException("second"); }
}
