package dev.eciton.types.mappers;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.EnumeratedAttribute;
import dev.eciton.api.Project;
import dev.eciton.api.Reference;
import dev.eciton.types.DataType;
import dev.eciton.types.Path;
import dev.eciton.types.internal.classes.ClassLookup;
import dev.eciton.types.internal.mappers.CompositeMapper;
import dev.eciton.types.internal.mappers.ContainerMapper;
import dev.eciton.types.internal.mappers.PatternMapper;
import dev.eciton.types.internal.mappers.StockMapper;
import dev.eciton.types.internal.mappers.StockMappers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** The element {@code <mapper>}: a mapper by type, by class name, by reference, or made of nested ones. */
@ConsumerType
@Doc("A mapper by type, by class name, or made of nested mappers.")
public class Mapper extends DataType {
    private @Nullable MapperType type;
    private @Nullable String classname;
    private @Nullable String from;
    private @Nullable String to;
    private final List<Object> nested = new ArrayList<>();
    private final Path classpath;

    public Mapper(Project project) {
        setProject(project);
        classpath = new Path(project);
    }

    @Doc("The stock mapper to use.")
    public void setType(MapperType type) {
        checkAttributesAllowed();
        this.type = type;
    }

    @Doc("The class of the mapper to use.")
    public void setClassname(String classname) {
        checkAttributesAllowed();
        this.classname = classname;
    }

    @Doc("What names are matched against.")
    public void setFrom(String from) {
        checkAttributesAllowed();
        this.from = from;
    }

    @Doc("What names become.")
    public void setTo(String to) {
        checkAttributesAllowed();
        this.to = to;
    }

    @Doc("Where to find the class.")
    public void setClasspath(Path path) {
        checkAttributesAllowed();
        createClasspath().append(path);
    }

    @Doc("The id of the path on which to find the class.")
    public void setClasspathRef(Reference id) {
        checkAttributesAllowed();
        createClasspath().setRefid(id);
    }

    @Doc("Where to find the class.")
    public Path createClasspath() {
        checkChildrenAllowed();
        return classpath.createPath();
    }

    @Doc("A mapper whose names are added to those of the others.")
    public void add(FileNameMapper mapper) {
        checkChildrenAllowed();
        nested.add(mapper);
    }

    @Doc("A mapper whose names are added to those of the others.")
    public void addConfiguredMapper(Mapper mapper) {
        checkChildrenAllowed();
        nested.add(mapper);
    }

    /** The mapper that this element describes. Take it once, and use it for all names. */
    public FileNameMapper getImplementation() {
        if (isReference()) {
            Object target = getCheckedRef(Object.class);
            return target instanceof FileNameMapper mapper
                    ? mapper
                    : getCheckedRef(Mapper.class).getImplementation();
        }
        dieOnCircularReference();
        FileNameMapper mapper = instantiate();
        if (mapper instanceof PatternMapper && (from == null || to == null)) {
            throw new BuildException(
                    "This <mapper> needs the attribute \"" + (from == null ? "from" : "to") + "\"", getLocation());
        }
        if (mapper instanceof StockMapper stock) {
            stock.setProject(getProject());
            stock.setLocation(getLocation());
        }
        if (from != null) {
            mapper.setFrom(from);
        }
        if (to != null) {
            mapper.setTo(to);
        }
        for (Object child : nested) {
            if (!(mapper instanceof ContainerMapper container)) {
                throw new BuildException(
                        "The mapper " + (type != null ? type : classname)
                                + " takes no nested mappers; put them all into a <chainedmapper>",
                        getLocation());
            }
            if (child instanceof Mapper element) {
                container.addConfiguredMapper(element);
            } else {
                container.add((FileNameMapper) child);
            }
        }
        return mapper;
    }

    private FileNameMapper instantiate() {
        if (type != null && classname != null) {
            throw new BuildException("<mapper> takes type or classname, not both", getLocation());
        }
        if (type != null) {
            return StockMappers.ofType(type.toString());
        }
        if (classname != null) {
            FileNameMapper stock = StockMappers.ofAntClass(classname);
            return stock != null
                    ? stock
                    : new ClassLookup(getProject(), classpath::toPaths).instantiate(classname, FileNameMapper.class);
        }
        if (nested.isEmpty()) {
            throw new BuildException("<mapper> needs a type, a classname or nested mappers", getLocation());
        }
        return new CompositeMapper();
    }

    @Override
    protected Collection<?> nestedElements() {
        return nested;
    }

    /** The stock mappers that {@code type} can name. */
    public static class MapperType extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"identity", "flatten", "glob", "merge", "regexp", "package", "unpackage"};
        }
    }
}
