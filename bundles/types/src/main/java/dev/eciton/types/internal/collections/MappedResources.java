package dev.eciton.types.internal.collections;

import dev.eciton.api.Doc;
import dev.eciton.types.Resource;
import dev.eciton.types.mappers.FileNameMapper;
import dev.eciton.types.mappers.Mapper;
import dev.eciton.types.options.HidesUnnamed;
import dev.eciton.types.options.MapperOption;
import dev.eciton.types.resources.MappedResource;
import java.util.ArrayList;
import java.util.List;

@Doc("The resources of a collection under the names that a mapper gives them.")
public final class MappedResources extends Wrapper implements HidesUnnamed {
    private boolean enableMultipleMappings;
    private final MapperOption mapper = new MapperOption();

    public MappedResources() {
        setCache(false);
    }

    @Doc("Whether a resource appears under all its names, and not only the first.")
    public void setEnableMultipleMappings(boolean enableMultipleMappings) {
        checkAttributesAllowed();
        this.enableMultipleMappings = enableMultipleMappings;
    }

    @Doc("Gives the new names.")
    public Mapper createMapper() {
        return nest(mapper.create(getProject()));
    }

    @Doc("Gives the new names.")
    public void add(FileNameMapper names) {
        createMapper().add(names);
    }

    @Override
    protected List<Resource> collect() {
        return map(false);
    }

    @Override
    public List<Resource> withUnnamed() {
        return isReference() || enableMultipleMappings ? toList() : map(true);
    }

    private List<Resource> map(boolean keepUnnamed) {
        FileNameMapper renamer = mapper.orElse(FileNameMapper.identity());
        List<Resource> mapped = new ArrayList<>();
        for (Resource resource : source()) {
            String[] names = renamer.mapFileName(resource.getName());
            if (keepUnnamed && (names == null || names.length == 0)) {
                mapped.add(new MappedResource(resource, ""));
            }
            for (int i = 0; names != null && i < names.length && (i == 0 || enableMultipleMappings); i++) {
                mapped.add(new MappedResource(resource, names[i]));
            }
        }
        return mapped;
    }

    @Override
    boolean isSubset() {
        return false;
    }
}
