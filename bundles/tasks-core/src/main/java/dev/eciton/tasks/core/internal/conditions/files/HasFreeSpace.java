package dev.eciton.tasks.core.internal.conditions.files;

import dev.eciton.api.BuildException;
import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.api.ProjectComponent;
import dev.eciton.tasks.core.internal.Attributes;
import dev.eciton.types.io.FileAccess;
import java.io.File;
import org.jspecify.annotations.Nullable;

@Doc("Holds if a file system has enough free space.")
public final class HasFreeSpace extends ProjectComponent implements Condition {
    private static final String UNITS = "KMGTP";

    private @Nullable String partition;
    private @Nullable String needed;

    @Doc("A path on the file system.")
    public void setPartition(String partition) {
        this.partition = partition;
    }

    @Doc("The bytes needed, optionally followed by K, M, G, T or P.")
    public void setNeeded(String needed) {
        this.needed = needed;
    }

    @Override
    public boolean eval() {
        File place = getProject()
                .resolveFile(
                        Attributes.required(partition, "<hasfreespace> needs the attribute partition"),
                        getProject().getBuild().getWorkingDir());
        FileAccess.of(getProject()).probed(place.toPath());
        return place.getFreeSpace() >= bytes(Attributes.required(needed, "<hasfreespace> needs the attribute needed"));
    }

    private static double bytes(String size) {
        int power = size.isEmpty() ? 0 : UNITS.indexOf(size.charAt(size.length() - 1)) + 1;
        try {
            return Long.parseLong(power == 0 ? size : size.substring(0, size.length() - 1)) * Math.pow(1024, power);
        } catch (NumberFormatException e) {
            throw new BuildException("needed=\"" + size + "\" is no size", e)
                    .withHint("Give a whole number, optionally followed by K, M, G, T or P.");
        }
    }
}
