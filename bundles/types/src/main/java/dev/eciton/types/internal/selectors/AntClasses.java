package dev.eciton.types.internal.selectors;

import dev.eciton.types.Resource;
import dev.eciton.types.internal.archives.Bzip2Resource;
import dev.eciton.types.internal.archives.CompressedResource;
import dev.eciton.types.internal.archives.GzipResource;
import dev.eciton.types.internal.archives.NamedEntry;
import dev.eciton.types.internal.archives.XzResource;
import dev.eciton.types.internal.properties.PropertyResource;
import dev.eciton.types.internal.resources.ClasspathResource;
import dev.eciton.types.internal.resources.JavaConstant;
import dev.eciton.types.internal.resources.JavaResource;
import dev.eciton.types.internal.resources.UrlResource;
import dev.eciton.types.resources.AppendableResource;
import dev.eciton.types.resources.ArchivedEntry;
import dev.eciton.types.resources.FileProvider;
import dev.eciton.types.resources.FileResource;
import dev.eciton.types.resources.MappedResource;
import dev.eciton.types.resources.StringResource;
import dev.eciton.types.resources.Touchable;
import dev.eciton.types.resources.URLProvider;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Which of the stock resources Ant would count as instances of its own classes. */
final class AntClasses {
    private static final String CORE = "org.apache.tools.ant.";
    private static final String RESOURCES = CORE + "types.resources.";

    private AntClasses() {}

    /** The test for a class's name, or null if no stock resource stands for that class. */
    static @Nullable Predicate<Resource> test(String className) {
        return switch (className) {
            case CORE + "ProjectComponent",
                    CORE + "types.DataType",
                    CORE + "types.Resource",
                    CORE + "types.ResourceCollection" -> resource -> true;
            case RESOURCES + "FileResource", CORE + "types.ResourceFactory" -> FileResource.class::isInstance;
            case RESOURCES + "FileProvider" -> FileProvider.class::isInstance;
            case RESOURCES + "URLProvider" -> URLProvider.class::isInstance;
            case RESOURCES + "Touchable" -> Touchable.class::isInstance;
            case RESOURCES + "Appendable" -> AppendableResource.class::isInstance;
            case RESOURCES + "StringResource" -> StringResource.class::isInstance;
            case RESOURCES + "URLResource" -> UrlResource.class::isInstance;
            case RESOURCES + "PropertyResource" -> PropertyResource.class::isInstance;
            case RESOURCES + "JavaResource" -> JavaResource.class::isInstance;
            case RESOURCES + "JavaConstantResource" -> JavaConstant.class::isInstance;
            case RESOURCES + "AbstractClasspathResource" -> ClasspathResource.class::isInstance;
            case RESOURCES + "ZipResource" -> AntClasses::isZipEntry;
            case RESOURCES + "TarResource" -> AntClasses::isTarEntry;
            case RESOURCES + "ArchiveResource" -> resource -> isZipEntry(resource) || isTarEntry(resource);
            case RESOURCES + "GZipResource" -> GzipResource.class::isInstance;
            case RESOURCES + "BZip2Resource" -> Bzip2Resource.class::isInstance;
            case CORE + "types.optional.xz.XzResource" -> XzResource.class::isInstance;
            case RESOURCES + "CompressedResource", RESOURCES + "ContentTransformingResource" ->
                CompressedResource.class::isInstance;
            case RESOURCES + "MappedResource" -> MappedResource.class::isInstance;
            case RESOURCES + "ResourceDecorator" ->
                resource -> resource instanceof CompressedResource || resource instanceof MappedResource;
            default -> null;
        };
    }

    static boolean isZipEntry(Resource resource) {
        return resource instanceof NamedEntry.ZipEntry
                || (resource instanceof ArchivedEntry entry && entry.getMethod() >= 0);
    }

    static boolean isTarEntry(Resource resource) {
        return resource instanceof NamedEntry.TarEntry
                || (resource instanceof ArchivedEntry entry && entry.getMethod() < 0);
    }
}
