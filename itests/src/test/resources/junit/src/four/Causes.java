package four;

import org.junit.*;

public class Causes {
    @Test public void hasACause() { throw new AssertionError("outer, and more", new IllegalStateException("inner")); }
    @Test public void failsTheOldWay() { throw new junit.framework.ComparisonFailure("old", "a", "b"); }
    @Test(timeout = 50) public void takesTooLong() throws Exception { Thread.sleep(600_000); }
}
