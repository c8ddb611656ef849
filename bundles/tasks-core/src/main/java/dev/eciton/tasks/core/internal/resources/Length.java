package dev.eciton.tasks.core.internal.resources;

import dev.eciton.api.BuildException;
import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.api.EnumeratedAttribute;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.core.internal.Attributes;
import dev.eciton.types.Comparison;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.options.HidesUnnamed;
import dev.eciton.types.resources.FileResource;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

@Doc("Gives or tests the length of a string, or the size of resources.")
public final class Length extends Task implements Condition {
    private final List<ResourceCollection> collections = new ArrayList<>();
    private @Nullable File file;
    private @Nullable Resource resource;
    private @Nullable String string;
    private @Nullable Boolean trim;
    private @Nullable Mode mode;
    private @Nullable String property;
    private @Nullable Long length;
    private @Nullable Comparison when;

    @Doc("Resources to measure.")
    public void add(ResourceCollection nested) {
        collections.add(nested);
    }

    @Doc("A file to measure.")
    public void setFile(File file) {
        this.file = file;
    }

    @Doc("A resource to measure.")
    public void setResource(Resource resource) {
        this.resource = resource;
    }

    @Doc("A string to measure.")
    public void setString(String string) {
        this.string = string;
    }

    @Doc("Whether to trim the string first; false by default.")
    public void setTrim(boolean trim) {
        this.trim = trim;
    }

    @Doc("Whether to give the sum or one line for each resource; all by default.")
    public void setMode(Mode mode) {
        this.mode = mode;
    }

    @Doc("The property to set; by default the result is logged.")
    public void setProperty(String property) {
        this.property = property;
    }

    @Doc("As a condition, the length to compare with.")
    public void setLength(long length) {
        this.length = length;
    }

    @Doc("As a condition, how to compare; equal by default.")
    public void setWhen(Comparison when) {
        this.when = when;
    }

    @Override
    public void execute() {
        check();
        String result;
        if (mode != null && "each".equals(mode.getValue())) {
            StringJoiner lines = new StringJoiner(System.lineSeparator());
            for (Resource each : measured()) {
                lines.add(each + " : " + (each.getSize() < 0 ? "unknown" : Long.toString(each.getSize())));
            }
            result = lines.toString();
        } else {
            result = Long.toString(total());
        }
        if (property != null) {
            getProject().setNewProperty(property, result);
        } else {
            result.lines().forEach(this::log);
        }
    }

    @Override
    public boolean eval() {
        check();
        long expected = Attributes.required(length, "<length> as a condition needs the attribute length");
        int order = Long.compare(total(), expected);
        return Comparison.holds(when, order);
    }

    private void check() {
        boolean hasResources = file != null || resource != null || !collections.isEmpty();
        if (string != null && hasResources) {
            throw new BuildException("<length> has both a string and resources: measure each by itself");
        }
        if (string != null && mode != null) {
            throw new BuildException("<length> of a string takes no mode: remove it");
        }
        if (string == null && !hasResources) {
            throw new BuildException(
                    "<length> has nothing to measure: give it string, file, resource or nested resources");
        }
        if (hasResources && trim != null) {
            throw new BuildException("<length> of resources takes no trim: remove it");
        }
    }

    private long total() {
        if (string != null) {
            return (Boolean.TRUE.equals(trim) ? string.trim() : string).length();
        }
        long total = 0;
        for (Resource each : measured()) {
            long size = each.getSize();
            if (size < 0) {
                log(each + " does not tell its size, and counts as 0.", Project.MSG_WARN);
            }
            total += Math.max(0, size);
        }
        return total;
    }

    private List<Resource> measured() {
        List<Resource> all = new ArrayList<>();
        if (file != null) {
            all.add(new FileResource(getProject(), file));
        }
        if (resource != null) {
            all.add(resource);
        }
        collections.forEach(collection -> all.addAll(HidesUnnamed.withUnnamed(collection)));

        for (Resource each : all) {
            if (!each.isExists()) {
                log(each + " does not exist", Project.MSG_WARN);
            } else if (each.isDirectory()) {
                log(each + " is a folder, so its own size counts, not that of its files.", Project.MSG_WARN);
            }
        }
        return all;
    }

    /** What is measured. */
    public static final class Mode extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"each", "all"};
        }
    }
}
