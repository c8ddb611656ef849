package lib;

import java.io.File;
import java.io.FilterReader;
import java.io.Reader;
import java.net.URLClassLoader;
import java.util.Comparator;
import java.util.List;
import org.apache.tools.ant.Task;
import org.apache.tools.ant.taskdefs.compilers.Javac13;
import org.apache.tools.ant.types.selectors.BaseExtendSelector;
import org.apache.tools.ant.util.IdentityMapper;

/** What goes on -lib, for Ant's classes to load by name. */
public final class Shelf {
    public static final String CONSTANT = "from -lib";

    public static class Upper extends IdentityMapper {
        @Override
        public String[] mapFileName(String name) {
            return new String[] {name.toUpperCase()};
        }
    }

    public static class Nothing extends BaseExtendSelector {
        @Override
        public boolean isSelected(File basedir, String name, File file) {
            return false;
        }
    }

    public static class Same extends FilterReader {
        public Same(Reader in) {
            super(in);
        }
    }

    public static class Backwards implements Comparator<String> {
        @Override
        public int compare(String first, String second) {
            return second.compareTo(first);
        }
    }

    public static class Adapter extends Javac13 {
        @Override
        public boolean execute() {
            getJavac().log("out: compiled by the adapter");
            return true;
        }
    }

    public static class Loader extends Task {
        @Override
        public void execute() {
            log("out: -lib has URLs " + List.of(((URLClassLoader) getClass().getClassLoader()).getURLs())
                    .toString()
                    .matches(".*/lib-classes/.*/ant.jar.*"));
        }
    }

    public static class Processor implements org.apache.tools.ant.taskdefs.XSLTLiaison {
        @Override
        public void setStylesheet(java.io.File stylesheet) {}

        @Override
        public void addParam(String name, String value) {}

        @Override
        public void transform(java.io.File in, java.io.File out) {
            System.out.println("out: processing " + in.getName());
        }
    }
}
