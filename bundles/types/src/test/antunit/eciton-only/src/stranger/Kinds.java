package stranger;

import dev.eciton.types.Parameter;
import dev.eciton.types.Parameterizable;
import dev.eciton.types.Resource;
import dev.eciton.types.filters.ChainableReader;
import dev.eciton.types.filters.Tokenizer;
import dev.eciton.types.mappers.FileNameMapper;
import dev.eciton.types.resources.BaseResourceCollection;
import dev.eciton.types.resources.StringResource;
import dev.eciton.types.selectors.FileSelector;
import dev.eciton.types.selectors.ResourceComparator;
import dev.eciton.types.selectors.ResourceSelector;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;

/** One of each kind of type that another library can add. */
public final class Kinds {
    public static class Words extends BaseResourceCollection {
        @Override
        protected List<Resource> collect() {
            return List.of(new StringResource("three"), new StringResource("four"), new StringResource("two"));
        }
    }

    public static class Suffix implements FileSelector, Parameterizable {
        private String suffix = ".txt";

        @Override
        public void setParameters(Parameter... parameters) {
            suffix = parameters[0].getValue();
        }

        @Override
        public boolean isSelected(File basedir, String filename, File file) {
            return filename.endsWith(suffix);
        }
    }

    public static class Odd implements ResourceSelector {
        @Override
        public boolean isSelected(Resource resource) {
            return resource.getSize() % 2 == 1;
        }
    }

    public static class Shorter extends ResourceComparator {
        @Override
        protected int resourceCompare(Resource first, Resource second) {
            return first.getName().length() - second.getName().length();
        }
    }

    public static class Twice implements FileNameMapper {
        @Override
        public String[] mapFileName(String name) {
            return new String[] {name + name};
        }
    }

    public static class Censor implements ChainableReader {
        @Override
        public Reader chain(Reader in) {
            return new StringReader("censored");
        }
    }

    public static class Letters implements Tokenizer {
        @Override
        public String getToken(Reader in) throws IOException {
            int letter = in.read();
            return letter < 0 ? null : Character.toString(letter);
        }

        @Override
        public String getPostToken() {
            return "";
        }
    }

    public static class Length {
        public String getValue(File file) {
            return file.length() + "bytes";
        }
    }
}
