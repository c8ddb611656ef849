package four;

import org.junit.*;
import org.junit.runner.*;
import org.junit.runners.*;

@FixMethodOrder(MethodSorters.NAME_ASCENDING)
public class Passing {
    @Test public void one() {}
    @Test public void two() {}
}
