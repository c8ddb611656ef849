package four;

import org.junit.*;
import org.junit.runner.*;
import org.junit.runners.*;

public class BeforeClassAssumes {
    @BeforeClass public static void before() { Assume.assumeTrue("no database", false); }
    @Test public void one() {}
}
