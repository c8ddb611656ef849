package three;

import junit.framework.*;

public class OldSuite {
    public static Test suite() { TestSuite suite = new TestSuite("named"); suite.addTestSuite(Old.class); return suite; }
}
