package dev.eciton.tasks.test.runner;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs tests on the JUnit Platform. */
final class PlatformPlan implements Plan {
    private final Launcher launcher = LauncherFactory.create();
    private final LauncherDiscoveryRequestBuilder discovery = LauncherDiscoveryRequestBuilder.request();
    private final List<TestExecutionListener> listeners = new ArrayList<>();

    static Plan of(Selection selection, Request request, ClassLoader loader) throws ReflectiveOperationException {
        PlatformPlan plan = new PlatformPlan();
        plan.select(selection);
        plan.filter(request);
        for (String name : request.get(Request.Names.LISTENERS)) {
            plan.listeners.add(Class.forName(name, true, loader)
                    .asSubclass(TestExecutionListener.class)
                    .getDeclaredConstructor()
                    .newInstance());
        }
        return plan;
    }

    private void select(Selection selection) {
        List<String> methods = selection.methods();
        if (methods == null) {
            discovery.selectors(DiscoverySelectors.selectClass(selection.className()));
        } else {
            for (String method : methods) {
                discovery.selectors(DiscoverySelectors.selectMethod(selection.className(), method));
            }
        }
    }

    private void filter(Request request) {
        if (!request.get(Request.Names.INCLUDED_TAGS).isEmpty()) {
            discovery.filters(TagFilter.includeTags(request.get(Request.Names.INCLUDED_TAGS)));
        }
        if (!request.get(Request.Names.EXCLUDED_TAGS).isEmpty()) {
            discovery.filters(TagFilter.excludeTags(request.get(Request.Names.EXCLUDED_TAGS)));
        }
        if (!request.get(Request.Names.INCLUDED_ENGINES).isEmpty()) {
            discovery.filters(EngineFilter.includeEngines(request.get(Request.Names.INCLUDED_ENGINES)));
        }
        if (!request.get(Request.Names.EXCLUDED_ENGINES).isEmpty()) {
            discovery.filters(EngineFilter.excludeEngines(request.get(Request.Names.EXCLUDED_ENGINES)));
        }
    }

    @Override
    public boolean narrow(Selection selection, Set<String> names) {
        discovery.filters(new PostDiscoveryFilter() {
            @Override
            public FilterResult apply(TestDescriptor test) {
                TestSource source = test.getSource().orElse(null);
                if (source == null && !test.isTest()) {
                    return FilterResult.includedIf(true);
                }
                String name = source instanceof MethodSource
                        ? Selection.nameOf(
                                ((MethodSource) source).getClassName(), ((MethodSource) source).getMethodName())
                        : Selection.nameOf(
                                source instanceof ClassSource
                                        ? ((ClassSource) source).getClassName()
                                        : selection.className(),
                                test.isTest() ? test.getLegacyReportingName() : "");
                names.add(name);
                return FilterResult.includedIf(selection.accepts(name));
            }
        });
        TestPlan found = launcher.discover(discovery.build());
        for (TestIdentifier engine : found.getRoots()) {
            if (!found.getChildren(engine).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void run(Journal journal) {
        listeners.add(new PlatformListener(journal));
        launcher.execute(discovery.build(), listeners.toArray(new TestExecutionListener[0]));
    }
}
