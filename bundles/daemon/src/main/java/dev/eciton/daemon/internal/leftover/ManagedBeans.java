package dev.eciton.daemon.internal.leftover;

import dev.eciton.daemon.internal.jvm.JdkInternals;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.management.MBeanServer;
import javax.management.MBeanServerFactory;
import javax.management.ObjectName;

/** The JVM's switches for monitoring, and MBeans and their servers, which this class does not start if no build has. */
final class ManagedBeans implements Snapshot {
    private static final Set<String> JDK_DOMAINS = Set.of(
            "JMImplementation",
            "java.lang",
            "java.nio",
            "java.util.logging",
            "com.sun.management",
            "jdk.management.jfr",
            "jdk.management");

    private final JdkInternals jdk;
    private final List<MBeanServer> servers;
    private final Set<ObjectName> names = new HashSet<>();

    private final List<Boolean> switches = switches();

    ManagedBeans(JdkInternals jdk) {
        this.jdk = jdk;
        servers = servers();
        servers.forEach(server -> names.addAll(server.queryNames(null, null)));
    }

    @Override
    public void compare(Findings findings) {
        if (!switches.equals(switches())) {
            findings.left("a switch of the JVM's monitoring", null);
        }
        Object platform = jdk.peek("java.lang.management.ManagementFactory", "platformMBeanServer");
        for (MBeanServer server : servers()) {
            if (server != platform && !servers.contains(server)) {
                findings.putBack("an MBean server", null, () -> MBeanServerFactory.releaseMBeanServer(server));
                continue;
            }
            for (ObjectName name : server.queryNames(null, null)) {
                if (!names.contains(name) && !JDK_DOMAINS.contains(name.getDomain())) {
                    findings.putBack("the MBean " + name, null, () -> server.unregisterMBean(name));
                }
            }
        }
    }

    private static List<Boolean> switches() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        return List.of(
                ManagementFactory.getMemoryMXBean().isVerbose(),
                ManagementFactory.getClassLoadingMXBean().isVerbose(),
                threads.isThreadCpuTimeSupported() && threads.isThreadCpuTimeEnabled(),
                threads.isThreadContentionMonitoringSupported() && threads.isThreadContentionMonitoringEnabled());
    }

    private List<MBeanServer> servers() {
        return jdk.used("javax.management.MBeanServerFactory").isPresent()
                ? MBeanServerFactory.findMBeanServer(null)
                : List.of();
    }
}
