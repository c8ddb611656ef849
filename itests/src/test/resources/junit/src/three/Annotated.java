package three;

import junit.framework.*;

@org.junit.runner.RunWith(org.junit.runners.JUnit4.class)
public class Annotated extends TestCase {
    @org.junit.Test public void annotated() {}
    public void testByName() { org.junit.Assume.assumeTrue("unknown to JUnit 3", false); }
}
