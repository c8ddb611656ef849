package four;

import org.junit.*;
import org.junit.runner.*;
import org.junit.runners.*;

public class BadInitializer {
    static final int X = Integer.parseInt("x");
    @Test public void one() {}
}
