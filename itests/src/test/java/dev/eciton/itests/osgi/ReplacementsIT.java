package dev.eciton.itests.osgi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.BuildListener;
import dev.eciton.api.engine.BuildRequest;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.Test;

/** Replacing a library, again and again, leaves nothing behind. */
public class ReplacementsIT extends InContainer {
    private final List<WeakReference<ClassLoader>> loaders = new CopyOnWriteArrayList<>();

    @Test
    public void afterFiveHundredTheLoadersAreCollectedAndBundlesAndMetaspaceAreFlat() throws Exception {
        Teller teller = new Teller();
        Path file = request(Teller.TELL).build().buildFile();
        replace(teller, file, 0, 100);
        int bundles = context().getBundles().length;
        awaitCollection();
        long metaspace = metaspace();
        int classes = ManagementFactory.getClassLoadingMXBean().getLoadedClassCount();

        replace(teller, file, 100, 500);
        assertThat(loaders).hasSize(500);
        assertThat(context().getBundles()).hasSize(bundles);
        awaitCollection();
        // Kept, the 400 revisions would be 800 classes.
        assertThat(ManagementFactory.getClassLoadingMXBean().getLoadedClassCount() - classes)
                .isLessThan(200);
        assertThat(metaspace() - metaspace).isLessThan(1 << 20);
    }

    private void replace(Teller teller, Path file, int from, int to) throws IOException {
        BuildListener watcher = new BuildListener() {
            @Override
            public void buildFinished(BuildEvent event) {
                loaders.add(new WeakReference<>(event.getProject().getReference("loader")));
            }
        };
        for (int i = from; i < to; i++) {
            String word = "revision " + i;
            (i % 2 == 0 ? teller.plain(word) : teller.bundle(word)).writeTo(deployed("teller.jar"));
            assertThat(start(BuildRequest.of(file).listener(watcher)).output()).containsExactly(word);
        }
    }

    /** Only the loader of the revision in service may stay. */
    private void awaitCollection() throws InterruptedException {
        for (int tries = 0; tries < 20 && alive() > 1; tries++) {
            System.gc();
            Thread.sleep(50);
        }
        assertThat(alive()).isEqualTo(1);
    }

    private long alive() {
        return loaders.stream().filter(loader -> loader.get() != null).count();
    }

    private static long metaspace() {
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getName().equals("Metaspace"))
                .findFirst()
                .orElseThrow()
                .getUsage()
                .getUsed();
    }
}
