package four;

import org.junit.*;
import org.junit.runner.*;
import org.junit.runners.*;

public class Hangs {
    @Test public void hangs() throws Exception { Thread.sleep(600_000); }
}
