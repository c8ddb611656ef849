package dev.eciton.tasks.java.internal.analysis;

import dev.eciton.tasks.java.internal.lookup.SearchPath;
import java.util.Map;
import java.util.function.Predicate;

/**
 * What the compiler sees beside the sources that it is given.
 *
 * @param search decides between a class file and a source of one name
 * @param hidden the files that it must not find by itself
 * @param classes by name, class files that stand for sources which it is not given, and so come before all others
 * @param sources by name, sources that it may read for their declarations, and that come before all others
 */
public record View(
        SearchPath search, Predicate<String> hidden, Map<String, String> classes, Map<String, String> sources) {}
