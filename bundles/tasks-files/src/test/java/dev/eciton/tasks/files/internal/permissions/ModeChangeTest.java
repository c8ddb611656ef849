package dev.eciton.tasks.files.internal.permissions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.eciton.api.BuildException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModeChangeTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "644 755 false 755",
                "444 +w false 644",
                "666 -w false 466",
                "644 a+X false 644",
                "744 a+X false 755",
                "600 go=u-w false 644",
                "777 o= false 770",
                "644 a+X true 755",
                "755 u+s,+t false 5755",
                "2775 755 true 2755",
                "2775 00755 true 755",
                "2775 755 false 755",
                "777 =r false 444"
            })
    void changes(String before, String change, boolean folder, String after) {
        assertThat(Integer.toOctalString(new ModeChange(change, () -> 022).apply(Integer.parseInt(before, 8), folder)))
                .isEqualTo(after);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "8", "17777", "u", "u+q", "u+x,", "-R 755"})
    void refuses(String change) {
        assertThatThrownBy(() -> new ModeChange(change, () -> 022))
                .isInstanceOf(BuildException.class)
                .hasMessageContaining("invalid mode");
    }
}
