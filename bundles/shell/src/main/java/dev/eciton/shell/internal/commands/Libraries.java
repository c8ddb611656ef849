package dev.eciton.shell.internal.commands;

import dev.eciton.api.deploy.DeployedLibrary;
import dev.eciton.api.deploy.Deployer;
import dev.eciton.api.library.Definitions;
import dev.eciton.cli.Table;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/** Lists, deploys and removes libraries. */
final class Libraries {
    private final BundleContext context;
    private final Deployer deployer;
    private final Catalog catalog;

    Libraries(BundleContext context, Deployer deployer, Catalog catalog) {
        this.context = context;
        this.deployer = deployer;
        this.catalog = catalog;
    }

    /** What is known of one bundle or deployed file. */
    private static final class Entry {
        final List<String> problems = new ArrayList<>();
        int definitions;
        boolean inService;
        String file = "";

        String state() {
            if (problems.isEmpty()) {
                return "active";
            }
            return inService || definitions > 0 ? "faulty" : "inactive";
        }
    }

    void list(Call call) {
        Map<String, Entry> entries = catalog.ask(call, Libraries::published);
        addDeployed(entries);
        addStopped(entries);
        Table table = new Table().row("LIBRARY", "STATE", "DEFINITIONS", "FILE");
        entries.forEach((name, entry) -> table.row(name, entry.state(), String.valueOf(entry.definitions), entry.file));
        Iterator<String> rows = table.lines().iterator();
        call.out().println(rows.next());
        for (Entry entry : entries.values()) {
            call.out().println(rows.next());
            entry.problems.forEach(problem -> call.out().print(problem.indent(4)));
        }
    }

    private static Map<String, Entry> published(Definitions definitions) {
        Map<String, Entry> entries = new TreeMap<>();
        definitions.all().forEach(candidate -> entry(entries, candidate.source()).definitions++);
        definitions
                .inactive()
                .forEach(component -> entry(entries, component.source())
                        .problems
                        .add((component.name().isEmpty() ? "" : "<" + component.name() + ">: ") + component.reason()));
        return entries;
    }

    private void addDeployed(Map<String, Entry> entries) {
        for (DeployedLibrary library : deployer.libraries()) {
            String label = label(library);
            // Two files can hold the same bundle, and only one of them is in service.
            Entry entry =
                    entry(entries, entry(entries, label).file.isEmpty() ? label : label + " (" + library.file() + ")");
            entry.file = library.file().toString();
            entry.inService =
                    library.bundleId().isPresent() && library.problem().isPresent();
            library.problem().ifPresent(entry.problems::add);
        }
    }

    private void addStopped(Map<String, Entry> entries) {
        for (Bundle bundle : context.getBundles()) {
            String imports = Objects.toString(bundle.getHeaders().get(Constants.IMPORT_PACKAGE), "");
            String capabilities = Objects.toString(bundle.getHeaders().get(Constants.PROVIDE_CAPABILITY), "");
            boolean library = imports.contains("dev.eciton.api") && capabilities.contains("dev.eciton.api");
            if (library && (bundle.getState() == Bundle.INSTALLED || bundle.getState() == Bundle.RESOLVED)) {
                entry(entries, bundle.getSymbolicName() + " " + bundle.getVersion())
                        .problems
                        .add("bundle " + bundle.getBundleId()
                                + (bundle.getState() == Bundle.INSTALLED ? " is not resolved" : " is stopped"));
            }
        }
    }

    private static Entry entry(Map<String, Entry> entries, String label) {
        return entries.computeIfAbsent(label, key -> new Entry());
    }

    private static String label(DeployedLibrary library) {
        return (library.name() + " " + library.version()).strip();
    }

    void deploy(Call call) {
        for (String file : call.arguments()) {
            DeployedLibrary library = deployer.deploy(call.folder().resolve(file));
            call.out().println("Deployed " + label(library) + " as " + library.file());
        }
    }

    void undeploy(Call call) {
        for (String name : call.arguments()) {
            deployer.undeploy(name);
            call.out().println("Undeployed " + name);
        }
    }
}
