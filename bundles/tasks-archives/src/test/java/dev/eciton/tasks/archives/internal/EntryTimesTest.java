package dev.eciton.tasks.archives.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.eciton.api.BuildException;
import java.util.List;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;

class EntryTimesTest {
    private static final TimeZone TWO_HOURS_AHEAD = TimeZone.getTimeZone("GMT+2");

    @Test
    void readsEveryFormOfOneTime() {
        for (String text : List.of(
                "1451642400000",
                "2016-01-01T10:00:00Z",
                "2016-01-01T12:00",
                "2016-01-01 12:00:00.000",
                "2016-01-01T11:00:00+01:00",
                "2016-01-01T11:00:00 +0100",
                "01/01/2016 12:00 PM",
                "1/1/2016 12:00:00 pm")) {
            assertThat(EntryTimes.parse(text, TWO_HOURS_AHEAD)).as(text).isEqualTo(1451642400000L);
        }
    }

    @Test
    void refusesWhatIsNoTime() {
        for (String text : List.of("", "soon", "2016-13-01T10:00", "99999999999999999999")) {
            assertThatThrownBy(() -> EntryTimes.parse(text, TWO_HOURS_AHEAD)).isInstanceOf(BuildException.class);
        }
    }
}
