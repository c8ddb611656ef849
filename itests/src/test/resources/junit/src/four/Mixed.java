package four;

import org.junit.*;
import org.junit.runner.*;
import org.junit.runners.*;

@FixMethodOrder(MethodSorters.NAME_ASCENDING)
public class Mixed {
    @Test public void aPasses() { System.out.println("out <b>&amp; ]]> \u001b[0m \u00e9"); System.err.print("err"); }
    @Test public void bFails() { Assert.assertEquals("one\n<two> \u0001", 1, 2); }
    @Test public void cThrows() { throw new IllegalStateException("boom", new java.io.IOException("cause")); }
    @Test @Ignore("not now") public void dIgnored() {}
    @Test @Ignore public void eIgnored() {}
    @Test public void fAssumes() { Assume.assumeTrue("not here", false); }
    @Test public void gFailsWithoutWords() { Assert.fail(); }
    @Test public void hCompares() { Assert.assertEquals("a", "b"); }
    @Test(expected = Error.class) public void iExpects() {}
    @Test public void jThrowsWithoutWords() { throw new UnsupportedOperationException(); }
    @Test public void kAssumesWithoutWords() { Assume.assumeTrue(false); }
    @Test public void lThrowsAnEmptyMessage() { throw new IllegalStateException(""); }
}
