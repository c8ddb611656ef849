package dev.eciton.itests.osgi;

import dev.eciton.itests.osgi.host.Containers;
import org.ops4j.pax.exam.ExamFactory;

/** The same deployments under Equinox. */
@ExamFactory(Containers.Equinox.class)
public class TransactionOnEquinoxIT extends TransactionIT {}
