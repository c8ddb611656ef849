package four;

import org.junit.*;
import org.junit.runner.*;
import org.junit.runners.*;

@FixMethodOrder(MethodSorters.NAME_ASCENDING)
public class Exits {
    @Test public void aPasses() { System.out.println("before the end"); }
    @Test public void bExits() { System.exit(0); }
    @Test public void cPasses() {}
}
