package dev.eciton.cache.internal;

import dev.eciton.api.Project;
import dev.eciton.api.engine.TaskExecution;
import dev.eciton.cache.internal.key.Probe;
import dev.eciton.cache.internal.key.Roots;
import dev.eciton.cache.internal.key.Variant;
import dev.eciton.cache.internal.remote.Endpoint;
import dev.eciton.cache.internal.remote.SharedCache;
import dev.eciton.cache.internal.store.Blob;
import dev.eciton.cache.internal.store.Entry;
import dev.eciton.cache.internal.store.LocalStore;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.state.Digest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The local and the shared cache as one build sees them, and that build's hits and misses. Thread-safe. */
final class BuildCache {
    private static final int MOST_VARIANTS = 8;

    private final Project project;
    private final List<Path> searched = new ArrayList<>();
    private final Path repository;
    private final AtomicReference<@Nullable TaskExecution> searcher;
    private final BackgroundWriter writer;
    private final CacheSettings settings;
    private final LocalStore local;
    private final @Nullable SharedCache shared;
    private final AtomicInteger hits = new AtomicInteger();
    private final AtomicInteger misses = new AtomicInteger();
    private final AtomicLong savedMillis = new AtomicLong();
    private final Set<Path> outputs = ConcurrentHashMap.newKeySet();

    /** An entry whose inputs are as they are now. */
    record Hit(Entry entry, Variant variant, boolean shared) {}

    /** Starts with the build's first cacheable task. */
    BuildCache(TaskExecution execution, CacheSettings settings) {
        Project top = firstOf(execution.task().getProject());
        this.project = top;
        this.repository = repositoryOf(top.getBaseDir().toPath());
        this.searcher = new AtomicReference<>(execution);
        this.settings = settings;
        this.local = new LocalStore(settings.folder(), settings.maxSize());
        this.writer = new BackgroundWriter(fault -> top.log(
                "A result was not stored: " + fault,
                top.getBuild().getRecorder().isExplaining() ? Project.MSG_INFO : Project.MSG_VERBOSE));
        Endpoint endpoint = settings.shared();
        this.shared = endpoint == null
                ? null
                : new SharedCache(endpoint, local, warning -> top.log(warning, Project.MSG_WARN));
        top.getBuild().beforeFinish(failure -> finish());
    }

    private static Project firstOf(Project project) {
        Project parent = project.getParent();
        return parent == null ? project : firstOf(parent);
    }

    private Path repositoryOf(Path folder) {
        for (Path each = folder; each != null; each = each.getParent()) {
            searched.add(each.resolve(".git"));
            if (each.resolve(".git").toFile().exists()) {
                return each;
            }
        }
        return folder;
    }

    /** Adds the search to the effects of the task that made it. That is done last, since it is no input of a result. */
    void noteSearchForRepository(TaskExecution execution) {
        if (searcher.compareAndSet(execution, null)) {
            searched.forEach(FileAccess.of(project)::probed);
        }
    }

    Roots rootsOf(Project inner) {
        return Roots.of(inner, project.getBaseDir().toPath(), repository);
    }

    CacheSettings settings() {
        return settings;
    }

    LocalStore local() {
        return local;
    }

    /** The files that cacheable tasks have made or restored in this build. */
    Set<Path> outputs() {
        return outputs;
    }

    /** Looks in the local cache, and then in the shared one, whose hit is copied to the local one. */
    Optional<Hit> find(Digest key, Probe probe, boolean inShared) throws IOException {
        if (inShared && shared == null) {
            return Optional.empty();
        }
        writer.awaitFor(key);
        Function<Digest, Optional<Entry>> source = inShared && shared != null ? shared::fetch : local::load;
        Optional<Entry> direct = source.apply(Variant.NONE.key(key, probe));
        if (direct.isPresent()) {
            return Optional.of(new Hit(direct.get(), Variant.NONE, inShared));
        }
        for (Variant variant : variants(source.apply(indexKey(key)))) {
            Optional<Entry> entry = source.apply(variant.key(key, probe));
            if (entry.isPresent()) {
                if (inShared) {
                    index(key, variant);
                }
                return Optional.of(new Hit(entry.get(), variant, inShared));
            }
        }
        return Optional.empty();
    }

    /** Stores a result while the build goes on. */
    void storeLater(Digest key, Storing.Result result) {
        writer.start(key, () -> store(key, result));
    }

    void store(Digest key, Storing.Result result) throws IOException {
        for (Map.Entry<Blob, byte[]> content : result.unwritten().entrySet()) {
            local.put(content.getKey(), content.getValue());
        }
        Entry entry = result.entry();
        local.save(entry);
        Optional<Entry> index = index(key, result.variant());
        if (shared != null && settings.push()) {
            shared.push(entry, false);
            index.ifPresent(each -> shared.push(each, false));
        }
    }

    void restored(Digest key, Hit hit, long millis) {
        hits.incrementAndGet();
        savedMillis.addAndGet(Math.max(0, hit.entry().millis() - millis));
        if (shared != null && settings.push() && !hit.shared()) {
            shared.push(hit.entry(), true);
            local.load(indexKey(key)).ifPresent(index -> shared.push(index, false));
        }
    }

    void executed(long millis) {
        misses.incrementAndGet();
        if (shared != null) {
            shared.worked(millis);
        }
    }

    /** Puts a variant first among those that are tried for a key. */
    private Optional<Entry> index(Digest key, Variant variant) throws IOException {
        if (variant.equals(Variant.NONE)) {
            return Optional.empty();
        }
        Set<Variant> all = new LinkedHashSet<>(List.of(variant));
        all.addAll(variants(local.load(indexKey(key))));
        Entry index = new Entry(
                indexKey(key),
                List.of(),
                Map.of(),
                List.of(),
                Variant.encode(all.stream().limit(MOST_VARIANTS).toList()),
                0);
        local.save(index);
        return Optional.of(index);
    }

    private static Digest indexKey(Digest key) {
        return Digest.builder().add(key).add("variants").build();
    }

    private static List<Variant> variants(Optional<Entry> index) {
        return index.map(entry -> Variant.decode(entry.state())).orElse(List.of());
    }

    private void finish() {
        writer.await();
        if (shared != null) {
            shared.close();
        }
        try {
            local.trim();
        } catch (IOException e) {
            project.log("The output cache could not be trimmed: " + e, Project.MSG_VERBOSE);
        }
        if (hits.get() > 0) {
            project.log(String.format(
                    Locale.ROOT,
                    "%nOutput cache: %d %s, %d %s, %.1f s saved",
                    hits.get(),
                    hits.get() == 1 ? "hit" : "hits",
                    misses.get(),
                    misses.get() == 1 ? "miss" : "misses",
                    savedMillis.get() / 1000.0));
        }
    }
}
