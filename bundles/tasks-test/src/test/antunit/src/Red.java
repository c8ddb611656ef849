public class Red extends junit.framework.TestCase {
    public void testFails() {
        fail("too <dark>");
    }

    public void testThrows() {
        throw new IllegalStateException("broken");
    }
}
