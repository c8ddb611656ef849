package four;

import org.junit.*;
import org.junit.runner.*;
import org.junit.runners.*;

public class Derived extends AbstractBase {

}
