package dev.eciton.tasks.core.internal.conditions.platform;

import dev.eciton.api.BuildException;

/** Compares versions that are numbers with dots between them. A missing number counts as 0. */
final class DottedVersion {
    private DottedVersion() {}

    /** Gives a negative number, zero or a positive one as the actual version is before, at or after an attribute's. */
    static int compare(String actual, String attribute, String wanted) {
        if (!wanted.matches("\\d{1,9}(\\.\\d{1,9})*")) {
            throw new BuildException(
                    attribute + "=\"" + wanted + "\" is no version: write numbers with dots, as 1.10.2");
        }
        String[] left = actual.split("\\.", -1);
        String[] right = wanted.split("\\.", -1);
        for (int i = 0; i < Math.max(left.length, right.length); i++) {
            int order = Integer.compare(part(left, i), part(right, i));
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }

    private static int part(String[] parts, int index) {
        return index < parts.length ? Integer.parseInt(parts[index]) : 0;
    }
}
