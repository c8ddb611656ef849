package dev.eciton.antunit.internal;

import dev.eciton.api.library.Library;
import dev.eciton.api.library.ListedLibrary;
import org.osgi.service.component.annotations.Component;

/** Publishes the namespace {@code antlib:org.apache.ant.antunit}. */
@Component(service = Library.class, property = Library.STOCK + "=true")
public final class AntUnitLibrary extends ListedLibrary {}
