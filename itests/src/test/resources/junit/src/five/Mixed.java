package five;

import org.junit.jupiter.api.*;

@TestMethodOrder(MethodOrderer.MethodName.class)
public class Mixed {
    @Test @DisplayName("It passes") void aPasses() { System.out.println("out <b>&amp; ]]> \u001b[0m \u00e9"); System.err.print("err"); }
    @Test void bFails() { Assertions.assertEquals(1, 2, "one\n<two> \u0001"); }
    @Test void cThrows() { throw new IllegalStateException(); }
    @Test @Disabled("not now") void dDisabled() {}
    @Test void eAssumes() { Assumptions.assumeTrue(false, "not here"); }
    @org.junit.jupiter.params.ParameterizedTest @org.junit.jupiter.params.provider.ValueSource(ints = {1, 2})
    void fIsOne(int value) { Assertions.assertEquals(1, value); }
    @TestFactory DynamicTest gMakes() { return DynamicTest.dynamicTest("made", () -> {}); }
    @Nested class Inner { @Test void inner() {} }
}
