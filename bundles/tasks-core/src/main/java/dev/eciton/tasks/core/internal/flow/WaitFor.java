package dev.eciton.tasks.core.internal.flow;

import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.api.EnumeratedAttribute;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.core.internal.Attributes;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

@Doc("Waits until a nested condition holds, or a time has passed.")
public final class WaitFor extends Task {
    private final List<Condition> conditions = new ArrayList<>();
    private long maxWait = 180_000;
    private @Nullable Unit maxWaitUnit;
    private long checkEvery = 500;
    private @Nullable Unit checkEveryUnit;
    private @Nullable String timeoutProperty;

    @Doc("The condition to wait for.")
    public void add(Condition nested) {
        conditions.add(nested);
    }

    @Doc("The longest time to wait; 180000 units by default.")
    public void setMaxWait(long maxWait) {
        this.maxWait = maxWait;
    }

    @Doc("The unit of maxwait; millisecond by default.")
    public void setMaxWaitUnit(Unit maxWaitUnit) {
        this.maxWaitUnit = maxWaitUnit;
    }

    @Doc("The time between tests; 500 units by default.")
    public void setCheckEvery(long checkEvery) {
        this.checkEvery = checkEvery;
    }

    @Doc("The unit of checkevery; millisecond by default.")
    public void setCheckEveryUnit(Unit checkEveryUnit) {
        this.checkEveryUnit = checkEveryUnit;
    }

    @Doc("A property to set to true if the time runs out.")
    public void setTimeoutProperty(String timeoutProperty) {
        this.timeoutProperty = timeoutProperty;
    }

    @Override
    public void execute() {
        Condition condition = Attributes.oneCondition(conditions, getTaskName());
        long allowed = millis(maxWait, maxWaitUnit);
        long begun = System.nanoTime();
        while (allowed <= 0 || !condition.eval()) {
            long left = allowed - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - begun);
            if (left <= 0) {
                log(getTaskName() + ": timeout", Project.MSG_VERBOSE);
                if (timeoutProperty != null) {
                    getProject().setNewProperty(timeoutProperty, "true");
                }
                return;
            }
            Pause.forMillis(Math.min(left, Math.max(1, millis(checkEvery, checkEveryUnit))));
        }
        log(getTaskName() + ": condition was met", Project.MSG_VERBOSE);
    }

    private static long millis(long amount, @Nullable Unit unit) {
        return switch (unit == null ? "" : unit.toString()) {
            case "second" -> TimeUnit.SECONDS.toMillis(amount);
            case "minute" -> TimeUnit.MINUTES.toMillis(amount);
            case "hour" -> TimeUnit.HOURS.toMillis(amount);
            case "day" -> TimeUnit.DAYS.toMillis(amount);
            case "week" -> TimeUnit.DAYS.toMillis(Math.min(amount, Long.MAX_VALUE / 7) * 7);
            default -> amount;
        };
    }

    /** A unit of time. */
    public static final class Unit extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"millisecond", "second", "minute", "hour", "day", "week"};
        }
    }
}
