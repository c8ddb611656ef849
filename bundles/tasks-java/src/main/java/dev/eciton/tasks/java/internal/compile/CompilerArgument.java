package dev.eciton.tasks.java.internal.compile;

import dev.eciton.api.Doc;
import dev.eciton.types.Commandline;
import org.jspecify.annotations.Nullable;

/** An argument for the compiler, or for one kind of compiler only. */
@Doc("An argument for the compiler.")
public final class CompilerArgument extends Commandline.Argument {
    private @Nullable String compiler;

    @Doc("Pass the argument only to the compiler of this name.")
    public void setCompiler(String compiler) {
        this.compiler = compiler;
    }

    @Doc("Another name for compiler.")
    public void setImplementation(String compiler) {
        this.compiler = compiler;
    }

    boolean isFor(String name) {
        return compiler == null || compiler.equals(name);
    }
}
