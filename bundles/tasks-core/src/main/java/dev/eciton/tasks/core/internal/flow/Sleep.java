package dev.eciton.tasks.core.internal.flow;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Task;

@Doc("Waits for the sum of the given times.")
public final class Sleep extends Task {
    private int hours;
    private int minutes;
    private int seconds;
    private int milliseconds;
    private boolean failOnError = true;

    @Doc("Hours to add to the time.")
    public void setHours(int hours) {
        this.hours = hours;
    }

    @Doc("Minutes to add to the time.")
    public void setMinutes(int minutes) {
        this.minutes = minutes;
    }

    @Doc("Seconds to add to the time.")
    public void setSeconds(int seconds) {
        this.seconds = seconds;
    }

    @Doc("Milliseconds to add to the time.")
    public void setMilliseconds(int milliseconds) {
        this.milliseconds = milliseconds;
    }

    @Doc("Whether a negative time fails the build; true by default.")
    public void setFailOnError(boolean failOnError) {
        this.failOnError = failOnError;
    }

    @Override
    public void execute() {
        long millis = ((hours * 60L + minutes) * 60 + seconds) * 1000 + milliseconds;
        if (millis < 0) {
            BuildException negative = new BuildException(
                    "<sleep> cannot last " + millis + " ms: its attributes must add up to 0 or more");
            if (failOnError) {
                throw negative;
            }
            log(negative, Project.MSG_ERR);
            return;
        }
        log("sleeping for " + millis + " milliseconds", Project.MSG_VERBOSE);
        Pause.forMillis(millis);
    }
}
