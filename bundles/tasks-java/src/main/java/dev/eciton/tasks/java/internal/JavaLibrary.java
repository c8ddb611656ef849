package dev.eciton.tasks.java.internal;

import dev.eciton.api.library.Library;
import dev.eciton.api.library.ListedLibrary;
import org.osgi.service.component.annotations.Component;

/** Publishes the tasks that compile, run and document Java code. */
@Component(service = Library.class, property = Library.STOCK + "=true")
public final class JavaLibrary extends ListedLibrary {}
