package dev.eciton.types.internal.mappers;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.types.filters.FilterChain;
import dev.eciton.types.mappers.FileNameMapper;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("Passes each name through filters.")
public final class FilterMapper extends FilterChain implements FileNameMapper {
    @Override
    @Doc("Not supported by this mapper.")
    public void setFrom(String from) {
        throw new BuildException("<filtermapper> takes no from; nest filters in it");
    }

    @Override
    @Doc("Not supported by this mapper.")
    public void setTo(String to) {
        throw new BuildException("<filtermapper> takes no to; nest filters in it");
    }

    @Override
    public String @Nullable [] mapFileName(String name) {
        java.io.StringWriter result = new java.io.StringWriter();
        try (Reader filtered = apply(List.of(this), new StringReader(name))) {
            return filtered.transferTo(result) == 0 ? null : new String[] {result.toString()};
        } catch (IOException e) {
            throw new BuildException("Cannot filter the name " + name + ": " + e.getMessage(), e, getLocation());
        }
    }
}
