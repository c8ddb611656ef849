package dev.eciton.types.internal.modified;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.types.DataType;
import dev.eciton.types.Parameter;
import dev.eciton.types.Parameterizable;
import dev.eciton.types.Path;
import dev.eciton.types.Resource;
import dev.eciton.types.internal.Parameters;
import dev.eciton.types.internal.runs.Kept;
import dev.eciton.types.options.ClassPathOption;
import dev.eciton.types.resources.FileProvider;
import dev.eciton.types.resources.FileResource;
import dev.eciton.types.selectors.FileSelector;
import java.io.File;
import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Doc("Selects files that have changed since the selector last saw them, and all other resources.")
public final class ModifiedSelector extends DataType implements FileSelector, Parameterizable {
    private final ClassPathOption classpath = new ClassPathOption();
    private final Map<String, String> options = new LinkedHashMap<>();
    private @Nullable AlgorithmName algorithm;
    private @Nullable CacheName cache;
    private @Nullable ComparatorName comparator;
    private @Nullable String algorithmClass;
    private @Nullable String cacheClass;
    private @Nullable String comparatorClass;
    private boolean update = true;
    private boolean seldirs = true;
    private boolean selres = true;
    private boolean delayUpdate = true;
    private volatile @Nullable Kept<Parts> parts;

    @Doc("What a file is remembered by; by default a digest.")
    public void setAlgorithm(AlgorithmName algorithm) {
        checkAttributesAllowed();
        this.algorithm = algorithm;
    }

    @Doc("Where the values are kept; by default in a property file.")
    public void setCache(CacheName cache) {
        checkAttributesAllowed();
        this.cache = cache;
    }

    @Doc("How values are compared; by default for equality.")
    public void setComparator(ComparatorName comparator) {
        checkAttributesAllowed();
        this.comparator = comparator;
    }

    @Doc("A class with the method String getValue(File), unless algorithm is set.")
    public void setAlgorithmClass(String algorithmClass) {
        checkAttributesAllowed();
        this.algorithmClass = algorithmClass;
    }

    @Doc("A class with the methods get, put and save, unless cache is set.")
    public void setCacheClass(String cacheClass) {
        checkAttributesAllowed();
        this.cacheClass = cacheClass;
    }

    @Doc("A java.util.Comparator, unless comparator is set.")
    public void setComparatorClass(String comparatorClass) {
        checkAttributesAllowed();
        this.comparatorClass = comparatorClass;
    }

    @Doc("Whether the new values are remembered; by default they are.")
    public void setUpdate(boolean update) {
        checkAttributesAllowed();
        this.update = update;
    }

    @Doc("Whether folders are selected; by default they are.")
    public void setSeldirs(boolean seldirs) {
        checkAttributesAllowed();
        this.seldirs = seldirs;
    }

    @Doc("Whether resources without content are selected; by default they are.")
    public void setSelres(boolean selres) {
        checkAttributesAllowed();
        this.selres = selres;
    }

    @Doc("Whether the cache is saved only when the task has finished; by default it is.")
    public void setDelayUpdate(boolean delayUpdate) {
        checkAttributesAllowed();
        this.delayUpdate = delayUpdate;
    }

    /** The algorithm, which is a fingerprint or a plug-in, and the cache. */
    private record Parts(Object algorithm, ChangeLog log) {}

    @Doc("Where to find the classes.")
    public void addClasspath(Path path) {
        checkChildrenAllowed();
        classpath.add(path);
    }

    @Doc("An attribute, or with the prefix algorithm., cache. or comparator. an option of that part.")
    public void addConfiguredParam(Parameter parameter) {
        checkChildrenAllowed();
        String name = Parameters.nameOf(parameter);
        if (name.contains(".")) {
            options.put(name, Parameters.valueOf(parameter));
        } else {
            Parameters.apply(this, this, name, Parameters.valueOf(parameter));
        }
    }

    @Override
    public void setParameters(Parameter... parameters) {
        for (Parameter parameter : parameters) {
            addConfiguredParam(parameter);
        }
    }

    @Override
    public Optional<Boolean> isSelectedAfresh(File basedir, String filename, File file) {
        return Optional.of(true);
    }

    @Override
    public boolean isSelected(File basedir, String filename, File file) {
        return isSelected(new FileResource(getProject(), file));
    }

    @Override
    public boolean isSelected(Resource resource) {
        if (isReference()) {
            return getCheckedRef(FileSelector.class, "selector").isSelected(resource);
        }
        if (resource.isDirectory()) {
            return seldirs;
        }
        FileProvider file = resource.as(FileProvider.class);
        if (file == null) {
            // Ant finds no value again that it has stored for such a resource.
            return selres || hasContent(resource);
        }
        Parts ready = parts();
        for (String foreign : new String[] {algorithmClass, cacheClass, comparatorClass}) {
            if (foreign != null) {
                getProject().getBuild().getRecorder().incomplete("runs the class " + foreign);
            }
        }
        String value;
        try {
            value = ready.algorithm() instanceof Plugin plugin
                    ? plugin.valueOf(file.getFile())
                    : ((Fingerprint) ready.algorithm()).of(resource);
        } catch (IOException e) {
            log("Cannot read " + resource.toLongString() + ": " + e.getMessage(), Project.MSG_VERBOSE);
            return true;
        }
        String key = file.getFile().getAbsolutePath();
        boolean changed = ready.log().differs(key, value);
        if (changed && update) {
            ready.log().remember(key, value, delayUpdate);
        }
        return changed;
    }

    private static boolean hasContent(Resource resource) {
        try {
            resource.getInputStream().close();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private Parts parts() {
        Parts made = Kept.valueOf(parts);
        if (made == null) {
            Object values = algorithm == null && algorithmClass != null
                    ? Plugin.load(algorithmClass, classpath.classes(getProject()))
                    : new Fingerprint(algorithm == null ? "digest" : algorithm.name());
            Cache store = cache == null && cacheClass != null
                    ? Plugin.load(cacheClass, classpath.classes(getProject()))
                    : new PropertyFileCache(getProject());
            Comparator<Object> order = order();
            options.forEach((name, value) -> {
                int dot = name.indexOf('.');
                Object part = required(
                        Map.of("algorithm", values, "cache", store, "comparator", order)
                                .get(name.substring(0, dot)),
                        "The <param> " + name + " must start with algorithm., cache. or comparator.");
                Parameters.apply(
                        this, part instanceof Plugin plugin ? plugin.instance() : part, name.substring(dot + 1), value);
            });
            made = new Parts(values, new ChangeLog(getProject(), store, order));
            parts = new Kept<>(getProject(), made);
        }
        return made;
    }

    @SuppressWarnings("unchecked") // it is given strings, as in Ant
    private Comparator<Object> order() {
        if (comparator == null && comparatorClass != null) {
            return classpath.instantiate(getProject(), comparatorClass, Comparator.class);
        }
        if (comparator == ComparatorName.rule) {
            throw new BuildException(
                    "The comparator \"rule\" has no rules to work with; use \"equal\", or a comparatorclass",
                    getLocation());
        }
        return Comparator.comparing(Object::toString);
    }

    /** What a file is remembered by. */
    public enum AlgorithmName {
        hashvalue,
        digest,
        checksum,
        lastmodified
    }

    /** Where the values are kept. */
    public enum CacheName {
        propertyfile
    }

    /** How values are compared. */
    public enum ComparatorName {
        equal,
        rule
    }
}
