package four;

import org.junit.*;
import org.junit.runner.*;
import org.junit.runners.*;

public class IsolationA {
    @Test public void counts() {
        System.out.println("classes " + ++shared.Counter.classes + ", seen " + System.getProperty("seen") + ", given " + System.getProperty("given")
                + ", variable " + System.getenv("GIVEN") + ", folder " + new java.io.File("").getAbsoluteFile().getName()
                + ", assertions " + getClass().desiredAssertionStatus());
        System.setProperty("seen", "yes");
    }
}
