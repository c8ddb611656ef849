package dev.eciton.types.mappers;

import dev.eciton.api.Doc;
import dev.eciton.types.internal.mappers.FlattenMapper;
import dev.eciton.types.internal.mappers.GlobMapper;
import dev.eciton.types.internal.mappers.IdentityMapper;
import dev.eciton.types.internal.mappers.MergeMapper;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** Turns the name of a source into the names of its targets. Any defined type that implements it is a mapper. */
@ConsumerType
@FunctionalInterface
public interface FileNameMapper {
    /** Gives each name as it is. */
    static FileNameMapper identity() {
        return new IdentityMapper();
    }

    /** Gives each name without its folders. */
    static FileNameMapper flatten() {
        return new FlattenMapper();
    }

    /** Gives one name for all. */
    static FileNameMapper merge(String to) {
        FileNameMapper mapper = new MergeMapper();
        mapper.setTo(to);
        return mapper;
    }

    /** Maps by patterns with one star, such as {@code *.java} to {@code *.class}. */
    static FileNameMapper glob(String from, String to) {
        FileNameMapper mapper = new GlobMapper();
        mapper.setFrom(from);
        mapper.setTo(to);
        return mapper;
    }

    @Doc("What names are matched against, for a mapper that matches.")
    default void setFrom(String from) {}

    @Doc("What names become, for a mapper that needs to be told.")
    default void setTo(String to) {}

    /** The names of the targets, or null if this mapper has none for the source. */
    String @Nullable [] mapFileName(String sourceFileName);
}
