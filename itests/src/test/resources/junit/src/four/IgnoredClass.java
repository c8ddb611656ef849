package four;

import org.junit.*;
import org.junit.runner.*;
import org.junit.runners.*;

@Ignore("all of it")
public class IgnoredClass {
    @Test public void one() {}
}
