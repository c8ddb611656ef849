package three;

import junit.extensions.TestSetup;
import junit.framework.*;

public class Decorated {
    public static Test suite() {
        TestSuite suite = new TestSuite();
        suite.addTest(new TestSetup(new TestSuite(Old.class)) {
            protected void tearDown() { throw new IllegalStateException("decorator"); }
        });
        suite.addTest(new JUnit4TestAdapter(four.Twice.class));
        return suite;
    }
}
