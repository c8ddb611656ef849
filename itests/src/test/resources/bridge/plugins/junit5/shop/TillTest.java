package shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class TillTest {
    @Test
    void passes() {
        System.out.println("said by the test");
        assertEquals(6, new Till().total(2, 3));
    }

    @Test
    void fails() {
        assertEquals(7, new Till().total(2, 3), "planned");
    }
}
