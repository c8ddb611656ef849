package dev.eciton.types.internal.mappers;

import dev.eciton.api.Doc;
import org.jspecify.annotations.Nullable;

@Doc("Gives one name for all.")
public final class MergeMapper extends StockMapper {
    private @Nullable String to;

    @Override
    @Doc("The name.")
    public void setTo(String to) {
        this.to = to;
    }

    @Override
    public String @Nullable [] mapFileName(String name) {
        if (to == null) {
            warnOnce("this mapper lacks the attribute \"to\", so it maps no name.");
            return null;
        }
        return new String[] {to};
    }
}
