package dev.eciton.tasks.core.internal.resources;

import dev.eciton.api.EnumeratedAttribute;

/** How a measured number must stand to a given one. */
public final class Comparison extends EnumeratedAttribute {
    @Override
    public String[] getValues() {
        return new String[] {"equal", "greater", "less", "ne", "ge", "le", "eq", "gt", "lt", "more"};
    }

    /** Whether the result of comparing the two is as this asks. */
    boolean evaluate(int order) {
        return switch (toString()) {
            case "greater", "gt", "more" -> order > 0;
            case "less", "lt" -> order < 0;
            case "ge" -> order >= 0;
            case "le" -> order <= 0;
            case "ne" -> order != 0;
            default -> order == 0;
        };
    }
}
