package four;

import org.junit.*;
import org.junit.runner.*;
import org.junit.runners.*;

public class Halts {
    @Test public void halts() { Runtime.getRuntime().halt(7); }
}
