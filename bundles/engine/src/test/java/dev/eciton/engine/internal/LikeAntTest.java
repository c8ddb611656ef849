package dev.eciton.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.api.BuildException;
import dev.eciton.api.Location;
import dev.eciton.api.Target;
import dev.eciton.engine.internal.property.Expander;
import dev.eciton.engine.internal.targets.TargetOrder;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Compares expansion and target order with Ant's on generated input. */
class LikeAntTest {
    private static final Map<String, String> VALUES = Map.of("a", "1", "b", "${a}", "ab", "$$", "", "nameless");
    private static final int TARGETS = 7;

    private static Object outcome(Callable<Object> work) throws Exception {
        try {
            return work.call();
        } catch (BuildException | org.apache.tools.ant.BuildException e) {
            return "failed";
        }
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of("$", "{", "}", "a", "b", " ", "${", "${a}", "$$")
                .list()
                .ofMaxSize(8)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "17", tries = 2000)
    void expandsProperties(@ForAll("texts") String text) throws Exception {
        org.apache.tools.ant.Project ant = new org.apache.tools.ant.Project();
        VALUES.forEach(ant::setProperty);
        assertThat(outcome(() -> Expander.expand(text, VALUES::get, 1000)))
                .isEqualTo(outcome(() -> ant.replaceProperties(text)));
    }

    @Provide
    Arbitrary<List<List<Integer>>> graphs() {
        return Arbitraries.integers()
                .between(0, TARGETS - 1)
                .list()
                .ofMaxSize(3)
                .list()
                .ofSize(TARGETS);
    }

    @Property(seed = "17", tries = 500)
    void ordersTargets(@ForAll("graphs") List<List<Integer>> graph, @ForAll boolean acyclic) throws Exception {
        org.apache.tools.ant.Project ant = new org.apache.tools.ant.Project();
        Map<String, Target> ours = new HashMap<>();
        List<String> all = IntStream.range(0, TARGETS).mapToObj(i -> "t" + i).toList();
        for (int i = 0; i < TARGETS; i++) {
            int own = i;
            List<String> depends = graph.get(i).stream()
                    .filter(other -> !acyclic || other > own)
                    .map(all::get)
                    .toList();
            org.apache.tools.ant.Target theirs = new org.apache.tools.ant.Target();
            theirs.setName(all.get(i));
            depends.forEach(theirs::addDependency);
            ant.addTarget(theirs);
            ours.put(all.get(i), (Target) Proxy.newProxyInstance(
                    getClass().getClassLoader(),
                    new Class<?>[] {Target.class},
                    (proxy, method, arguments) -> switch (method.getName()) {
                        case "getName" -> all.get(own);
                        case "getLocation" -> Location.UNKNOWN_LOCATION;
                        default -> depends;
                    }));
        }
        Consumer<BuildException> fail = fault -> {
            throw fault;
        };
        Object order = outcome(() -> TargetOrder.sort(all, ours, "p", fail, fail).stream()
                .map(Target::getName)
                .toList());
        assertThat(order)
                .isEqualTo(outcome(() -> ant.topoSort(all.toArray(String[]::new), ant.getTargets(), false).stream()
                        .map(org.apache.tools.ant.Target::getName)
                        .toList()));
    }
}
