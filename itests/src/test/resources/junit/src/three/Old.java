package three;

import junit.framework.*;

public class Old extends TestCase {
    public void testPasses() {}
    public void testFails() { assertEquals(1, 2); }
    public void testAsserts() { throw new AssertionError("plain"); }
    public void testThrows() { throw new IllegalStateException("boom"); }
}
