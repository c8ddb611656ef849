package dev.eciton.tasks.core.internal.resources;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.EnumeratedAttribute;
import dev.eciton.api.Project;
import dev.eciton.api.Reference;
import dev.eciton.api.Task;
import dev.eciton.tasks.core.internal.Contents;
import dev.eciton.tasks.core.internal.Output;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.io.TextCodec;
import dev.eciton.types.mappers.FileNameMapper;
import dev.eciton.types.options.MapperOption;
import dev.eciton.types.options.TakesMapper;
import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

@Doc("Joins the paths of resources into one string, with other separators, prefixes or names.")
public final class PathConvert extends Task implements TakesMapper {
    private static final boolean ON_WINDOWS = File.separatorChar == '\\';

    private final MapperOption mapper = new MapperOption();
    private final List<ResourceCollection> collections = new ArrayList<>();
    private final List<MapEntry> prefixes = new ArrayList<>();
    private @Nullable Reference refid;
    private @Nullable TargetOs targetOs;
    private @Nullable String pathSep;
    private @Nullable String dirSep;
    private @Nullable String property;
    private @Nullable Resource dest;
    private boolean setOnEmpty = true;
    private boolean preserveDuplicates;

    @Doc("Resources to convert.")
    public void add(ResourceCollection nested) {
        collections.add(nested);
    }

    @Doc("A prefix to replace. The first that matches is used.")
    public void addMap(MapEntry nested) {
        prefixes.add(nested);
    }

    @Doc("The id of the resources to convert.")
    public void setRefid(Reference refid) {
        this.refid = refid;
    }

    @Doc("The platform whose separators to use.")
    public void setTargetOs(TargetOs targetOs) {
        this.targetOs = targetOs;
    }

    @Doc("What to put between paths.")
    public void setPathSep(String pathSep) {
        this.pathSep = pathSep;
    }

    @Doc("What to put between the parts of a path.")
    public void setDirSep(String dirSep) {
        this.dirSep = dirSep;
    }

    @Doc("The property to set; by default the result is logged.")
    public void setProperty(String property) {
        this.property = property;
    }

    @Doc("The file or other resource to write the result to.")
    public void setDest(Resource dest) {
        this.dest = dest;
    }

    @Doc("Whether an empty result is stored too; true by default.")
    public void setSetOnEmpty(boolean setOnEmpty) {
        this.setOnEmpty = setOnEmpty;
    }

    @Doc("Whether a resource may occur twice; false by default.")
    public void setPreserveDuplicates(boolean preserveDuplicates) {
        this.preserveDuplicates = preserveDuplicates;
    }

    @Override
    public MapperOption mapperOption() {
        return mapper;
    }

    @Override
    public void execute() {
        if (property != null && dest != null) {
            throw new BuildException("@property and @dest are mutually exclusive");
        }
        boolean windows =
                targetOs == null ? ON_WINDOWS : !Set.of("unix", "tandem").contains(targetOs.toString());
        String inside = dirSep != null ? dirSep : windows ? "\\" : "/";
        StringJoiner joined = new StringJoiner(pathSep != null ? pathSep : windows ? ";" : ":");
        FileNameMapper names = mapper.orElse(FileNameMapper.identity());
        for (Resource resource : resources()) {
            for (String name : Objects.requireNonNullElse(names.mapFileName(resource.toString()), new String[0])) {
                joined.add(withPrefixReplaced(name).replace(File.separator, inside));
            }
        }
        if (setOnEmpty || joined.length() > 0) {
            deliver(joined.toString());
        }
    }

    private Collection<Resource> resources() {
        List<ResourceCollection> sources = collections;
        if (refid != null) {
            if (!collections.isEmpty()) {
                throw new BuildException("<pathconvert> has both refid and nested resources: remove one");
            }
            Object referenced = refid.getReferencedObject();
            if (!(referenced instanceof ResourceCollection collection)) {
                throw new BuildException(
                        "refid=\"" + refid.getRefId() + "\" names no path, file set or other collection of resources");
            }
            sources = List.of(collection);
        }
        if (sources.isEmpty()) {
            throw new BuildException("<pathconvert> has nothing to convert: give it refid or nested resources");
        }
        List<Resource> all = Contents.all(sources);
        return preserveDuplicates ? all : new LinkedHashSet<>(all);
    }

    private String withPrefixReplaced(String name) {
        for (MapEntry entry : prefixes) {
            if (entry.from == null || entry.to == null) {
                throw new BuildException("<map> needs the attributes from and to");
            }
            if (comparable(name).startsWith(comparable(entry.from))) {
                return entry.to + name.substring(entry.from.length());
            }
        }
        return name;
    }

    private static String comparable(String path) {
        return ON_WINDOWS ? path.toLowerCase(Locale.ROOT).replace('\\', '/') : path;
    }

    private void deliver(String result) {
        if (property != null) {
            log("Set property " + property + " = " + result, Project.MSG_VERBOSE);
            getProject().setNewProperty(property, result);
        } else if (dest != null) {
            Output.write(
                    getProject(),
                    dest,
                    TextCodec.of(null, null).writing(dest, getProject()).encode(result),
                    false,
                    false);
        } else if (!result.isEmpty()) {
            log(result);
        }
    }

    @Doc("Replaces the start of a path.")
    public static final class MapEntry {
        private @Nullable String from;
        private @Nullable String to;

        @Doc("The prefix to look for.")
        public void setFrom(String from) {
            this.from = from;
        }

        @Doc("What to put in its place.")
        public void setTo(String to) {
            this.to = to;
        }
    }

    /** A platform. */
    public static final class TargetOs extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"windows", "unix", "netware", "os/2", "tandem"};
        }
    }
}
