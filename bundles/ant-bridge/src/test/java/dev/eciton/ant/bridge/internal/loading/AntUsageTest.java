package dev.eciton.ant.bridge.internal.loading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.taskdefs.Echo;
import org.apache.tools.ant.types.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AntUsageTest {
    public static class Subclass extends Echo {}

    public static class WantsProject {
        public WantsProject(Project project) {}
    }

    public static class HasSetter {
        public void setClasspath(Path path) {}
    }

    public static class HasChild {
        public HasSetter createChild() {
            return new HasSetter();
        }
    }

    public static class Throws {
        public void execute() throws BuildException {}
    }

    public static class Plain {
        public void setFile(File file) {}

        public void addPlain(Plain nested) {}
    }

    public static class Native extends dev.eciton.api.Task {
        public void setLegacy(Path path) {}
    }

    @ParameterizedTest
    @ValueSource(classes = {Subclass.class, WantsProject.class, HasSetter.class, HasChild.class, Throws.class})
    void takesWhatNeedsAnt(Class<?> type) {
        assertThat(AntUsage.isIn(type)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(classes = {Plain.class, Native.class, String.class})
    void leavesTheRestToTheEngine(Class<?> type) {
        assertThat(AntUsage.isIn(type)).isFalse();
    }
}
