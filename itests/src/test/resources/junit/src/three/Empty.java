package three;

import junit.framework.*;

public class Empty extends TestCase {

}
