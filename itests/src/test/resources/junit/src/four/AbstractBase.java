package four;

import org.junit.*;
import org.junit.runner.*;
import org.junit.runners.*;

public abstract class AbstractBase {
    @Test public void inherited() {}
}
