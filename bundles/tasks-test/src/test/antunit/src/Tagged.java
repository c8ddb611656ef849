import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class Tagged {
    @Test
    @Tag("quick")
    void passes() {}

    @Test
    void fails() {
        throw new IllegalStateException("broken");
    }
}
