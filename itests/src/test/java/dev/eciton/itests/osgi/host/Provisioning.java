package dev.eciton.itests.osgi.host;

import aQute.bnd.osgi.Domain;
import dev.eciton.itests.support.Folders;
import dev.eciton.itests.support.Locations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which of the distribution's bundles a test's framework gets. */
public final class Provisioning {
    private static final List<String> ENGINE = List.of(
            "org.osgi.service.component",
            "org.apache.felix.configadmin",
            "org.apache.felix.scr",
            "dev.eciton.api",
            "dev.eciton.deployer",
            "dev.eciton.engine",
            "dev.eciton.tasks.core");

    private Provisioning() {}

    /** The jars of the engine, the core tasks and those named, in that order, and then those that they import from. */
    public static List<Path> engineAnd(List<String> artifactIds) throws IOException {
        Map<String, Path> exporters = new HashMap<>();
        for (Path jar : Folders.walk(Locations.distribution().resolve("bundles"))) {
            if (jar.toString().endsWith(".jar")) {
                Domain.domain(jar.toFile())
                        .getExportPackage()
                        .keySet()
                        .forEach(name -> exporters.putIfAbsent(name, jar));
            }
        }
        List<Path> jars = Stream.concat(ENGINE.stream(), artifactIds.stream())
                .distinct()
                .map(Locations::bundle)
                .collect(Collectors.toCollection(ArrayList::new));
        for (int i = 0; i < jars.size(); i++) {
            Domain.domain(jars.get(i).toFile()).getImportPackage().forEach((name, attributes) -> {
                Path exporter = exporters.get(name);
                if (exporter != null && !jars.contains(exporter) && !"optional".equals(attributes.get("resolution:"))) {
                    jars.add(exporter);
                }
            });
        }
        return jars;
    }

    /** A new folder under the module's build folder. */
    public static Path scratch() throws IOException {
        return Files.createTempDirectory(
                Files.createDirectories(Locations.target().resolve("osgi")), "container");
    }
}
