package dev.eciton.types.internal.mappers;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.types.mappers.FileNameMapper;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The stock mappers by the names that {@code <mapper>} knows them by. */
public final class StockMappers {
    private StockMappers() {}

    public static FileNameMapper ofType(String type) {
        return switch (type) {
            case "identity" -> new IdentityMapper();
            case "flatten" -> new FlattenMapper();
            case "glob" -> new GlobMapper();
            case "merge" -> new MergeMapper();
            case "regexp" -> new RegexpMapper();
            case "package" -> new PackageMapper();
            case "unpackage" -> new UnpackageMapper();
            default -> throw new BuildException("There is no mapper of type " + type);
        };
    }

    /** The mapper that does the work of one of Ant's classes, or null. */
    public static @Nullable FileNameMapper ofAntClass(String className) {
        return switch (className) {
            case "org.apache.tools.ant.util.IdentityMapper" -> new IdentityMapper();
            case "org.apache.tools.ant.util.FlatFileNameMapper" -> new FlattenMapper();
            case "org.apache.tools.ant.util.GlobPatternMapper" -> new GlobMapper();
            case "org.apache.tools.ant.util.MergingMapper" -> new MergeMapper();
            case "org.apache.tools.ant.util.RegexpPatternMapper" -> new RegexpMapper();
            case "org.apache.tools.ant.util.PackageNameMapper" -> new PackageMapper();
            case "org.apache.tools.ant.util.UnPackageNameMapper" -> new UnpackageMapper();
            case "org.apache.tools.ant.util.ChainedMapper" -> new ChainedMapper();
            case "org.apache.tools.ant.util.CompositeMapper" -> new CompositeMapper();
            case "org.apache.tools.ant.util.FirstMatchMapper" -> new FirstMatchMapper();
            default -> null;
        };
    }

    /** A mapper for use in later tasks too. If it is no stock one, it notes at each use that foreign code runs. */
    public static FileNameMapper toKeep(FileNameMapper mapper, Project project) {
        if (Objects.equals(mapper.getClass().getClassLoader(), StockMappers.class.getClassLoader())) {
            return mapper;
        }
        return name -> {
            project.getBuild()
                    .getRecorder()
                    .incomplete("runs the class " + mapper.getClass().getName());
            return mapper.mapFileName(name);
        };
    }
}
