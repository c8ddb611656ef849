package three;

import junit.framework.*;

public class BadSuite {
    public static Test suite() { throw new IllegalStateException("no suite"); }
}
