package dev.eciton.types;

import dev.eciton.api.EnumeratedAttribute;
import org.jspecify.annotations.Nullable;

/** How one value must stand to another. */
public final class Comparison extends EnumeratedAttribute {
    @Override
    public String[] getValues() {
        return new String[] {"equal", "greater", "less", "ne", "ge", "le", "eq", "gt", "lt", "more"};
    }

    /** Whether the result of a comparator meets a comparison, which by default is equality. */
    public static boolean holds(@Nullable Comparison when, int order) {
        return switch (when == null ? "equal" : when.toString()) {
            case "greater", "gt", "more" -> order > 0;
            case "less", "lt" -> order < 0;
            case "ne" -> order != 0;
            case "ge" -> order >= 0;
            case "le" -> order <= 0;
            default -> order == 0;
        };
    }
}
