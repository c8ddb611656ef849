package four;

import org.junit.*;
import org.junit.runner.*;
import org.junit.runners.*;

@FixMethodOrder(MethodSorters.NAME_ASCENDING)
public class Adapted {
    public static junit.framework.Test suite() { return new junit.framework.JUnit4TestAdapter(Adapted.class); }
    @Test public void aFails() { Assert.fail("adapted"); }
    @Test @Ignore public void bIgnored() {}
    @Test public void cAssumes() { Assume.assumeTrue(false); }
}
