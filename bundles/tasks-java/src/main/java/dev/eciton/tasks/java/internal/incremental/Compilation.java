package dev.eciton.tasks.java.internal.incremental;

import dev.eciton.api.Task;
import dev.eciton.tasks.java.internal.analysis.CompilerArguments;
import dev.eciton.types.state.Digest;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What one run of a task is asked to do.
 *
 * @param refused the sources that its patterns match and a selector refuses
 * @param selectedAfresh whether the selectors would take such a source in a clean build, if they say
 * @param selection the hash of its folders and patterns
 * @param fillsPackageInfo whether each package-info gets a class file, even where the compiler makes none
 * @param proceeds whether the build goes on after errors, with what the compiler left
 */
public record Compilation(
        Task task,
        List<String> roots,
        List<Source> sources,
        List<Source> refused,
        Function<Source, Optional<Boolean>> selectedAfresh,
        Digest selection,
        CompilerArguments arguments,
        Compiler compiler,
        boolean fillsPackageInfo,
        boolean proceeds) {}
