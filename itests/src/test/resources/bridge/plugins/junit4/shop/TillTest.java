package shop;

import static org.junit.Assert.assertEquals;

import org.junit.Test;

public class TillTest {
    @Test
    public void passes() {
        System.out.println("said by the test");
        assertEquals(6, new Till().total(2, 3));
    }

    @Test
    public void fails() {
        assertEquals("planned", 7, new Till().total(2, 3));
    }
}
