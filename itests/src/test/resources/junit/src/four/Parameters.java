package four;

import org.junit.*;
import org.junit.runner.*;
import org.junit.runners.*;

@FixMethodOrder(MethodSorters.NAME_ASCENDING)
@RunWith(Parameterized.class)
public class Parameters {
    @Parameterized.Parameters(name = "{index}: ({0})") public static Object[] values() { return new Object[] {"a", "b"}; }
    @Parameterized.Parameter public String value;
    @Test public void isA() { Assert.assertEquals("a", value); }
    @Test public void isText() {}
}
