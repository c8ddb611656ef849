package dev.eciton.types.internal.mappers;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.types.mappers.FileNameMapper;
import org.jspecify.annotations.Nullable;

@Doc("Gives one name for all.")
public final class MergeMapper implements FileNameMapper {
    private @Nullable String to;

    @Override
    @Doc("The name.")
    public void setTo(String to) {
        this.to = to;
    }

    @Override
    public String[] mapFileName(String name) {
        if (to == null) {
            throw new BuildException("this mapper requires a 'to' attribute");
        }
        return new String[] {to};
    }
}
