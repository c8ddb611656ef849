package dev.eciton.itests.osgi;

import dev.eciton.itests.osgi.host.Containers;
import org.ops4j.pax.exam.ExamFactory;

/** The bridge's tests, on Equinox. */
@ExamFactory(Containers.Equinox.class)
public class BridgeOnEquinoxIT extends BridgeIT {}
