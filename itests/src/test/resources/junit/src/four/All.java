package four;

import org.junit.*;
import org.junit.runner.*;
import org.junit.runners.*;

@RunWith(Suite.class)
@Suite.SuiteClasses({Passing.class, Twice.class, IgnoredClass.class, three.Old.class})
public class All {

}
