package dev.eciton.tasks.process;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.types.DataType;
import dev.eciton.types.filters.FilterChain;
import dev.eciton.types.mappers.Mapper;
import java.io.File;
import org.jspecify.annotations.Nullable;

/** Where a program's input comes from, where its output goes, and what filters them. */
@Doc("Where a program's input comes from, where its output goes, and what filters them.")
public final class Redirector extends DataType {
    final Channel in = new Channel("input");
    final Channel out = new Channel("output");
    final Channel err = new Channel("error");
    final Switches switches = new Switches();

    /** The settings that are not those of one stream. Null is not set. */
    static final class Switches {
        @Nullable
        String inputString;

        @Nullable
        Boolean append;

        @Nullable
        Boolean logError;

        boolean logInputString = true;
        boolean createEmptyFiles = true;
        boolean alwaysLog;
        boolean binaryOutput;
    }

    @Doc("The file that the program reads.")
    public void setInput(File file) {
        checkAttributesAllowed();
        in.file = file;
        checkOneInput();
    }

    @Doc("The text that the program reads.")
    public void setInputString(String text) {
        checkAttributesAllowed();
        switches.inputString = text;
        checkOneInput();
    }

    private void checkOneInput() {
        if (in.file != null && switches.inputString != null) {
            throw new BuildException("A program reads either input or inputstring, and both are given")
                    .withHint("Remove one of them.");
        }
    }

    @Doc("The file for the output, and for errors unless they go elsewhere.")
    public void setOutput(File value) {
        checkAttributesAllowed();
        out.file = value;
    }

    @Doc("The file for the error output.")
    public void setError(File value) {
        checkAttributesAllowed();
        err.file = value;
    }

    @Doc("The property for the output, and for errors unless they go elsewhere.")
    public void setOutputProperty(String value) {
        checkAttributesAllowed();
        out.property = value;
    }

    @Doc("The property for the error output.")
    public void setErrorProperty(String value) {
        checkAttributesAllowed();
        err.property = value;
    }

    @Doc("The encoding that the program reads and writes.")
    public void setInputEncoding(String value) {
        checkAttributesAllowed();
        in.encoding = value;
    }

    @Doc("The encoding in which the output is stored. A property is read from that in the platform's encoding.")
    public void setOutputEncoding(String value) {
        checkAttributesAllowed();
        out.encoding = value;
    }

    @Doc("The encoding in which the error output is stored.")
    public void setErrorEncoding(String value) {
        checkAttributesAllowed();
        err.encoding = value;
    }

    @Doc("Whether to drop the output, and errors too unless they go elsewhere.")
    public void setDiscardOutput(boolean value) {
        checkAttributesAllowed();
        out.discard = value;
    }

    @Doc("Whether to drop the error output.")
    public void setDiscardError(boolean value) {
        checkAttributesAllowed();
        err.discard = value;
    }

    @Doc("Whether to add to the files; by default they are replaced.")
    public void setAppend(boolean value) {
        checkAttributesAllowed();
        switches.append = value;
    }

    @Doc("Whether errors go to the log as warnings, apart from the output.")
    public void setLogError(boolean value) {
        checkAttributesAllowed();
        switches.logError = value;
    }

    @Doc("Whether a verbose log shows inputstring; by default it does.")
    public void setLogInputString(boolean value) {
        checkAttributesAllowed();
        switches.logInputString = value;
    }

    @Doc("Whether the files are written even if there is no output; by default they are.")
    public void setCreateEmptyFiles(boolean value) {
        checkAttributesAllowed();
        switches.createEmptyFiles = value;
    }

    @Doc("Whether what is redirected is logged as well.")
    public void setAlwaysLog(boolean value) {
        checkAttributesAllowed();
        switches.alwaysLog = value;
    }

    @Doc("Whether output that is mixed with errors stays as it is, and is not cut into lines.")
    public void setBinaryOutput(boolean value) {
        checkAttributesAllowed();
        switches.binaryOutput = value;
    }

    @Doc("Maps a source's name to the files that the program reads.")
    public void addConfiguredInputMapper(Mapper mapper) {
        checkChildrenAllowed();
        in.use(mapper);
    }

    @Doc("Maps a source's name to the file for the output.")
    public void addConfiguredOutputMapper(Mapper mapper) {
        checkChildrenAllowed();
        out.use(mapper);
    }

    @Doc("Maps a source's name to the file for the error output.")
    public void addConfiguredErrorMapper(Mapper mapper) {
        checkChildrenAllowed();
        err.use(mapper);
    }

    @Doc("Filters for the input.")
    public FilterChain createInputFilterChain() {
        return createChain(in);
    }

    @Doc("Filters for the output.")
    public FilterChain createOutputFilterChain() {
        return createChain(out);
    }

    @Doc("Filters for the error output.")
    public FilterChain createErrorFilterChain() {
        return createChain(err);
    }

    private FilterChain createChain(Channel channel) {
        checkChildrenAllowed();
        FilterChain chain = new FilterChain();
        chain.setProject(getProject());
        channel.filters.add(chain);
        return chain;
    }

    Redirector resolved() {
        return isReference() ? getCheckedRef(Redirector.class).resolved() : this;
    }
}
