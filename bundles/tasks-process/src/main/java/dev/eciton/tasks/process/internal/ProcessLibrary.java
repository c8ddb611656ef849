package dev.eciton.tasks.process.internal;

import dev.eciton.api.library.Library;
import dev.eciton.api.library.ListedLibrary;
import org.osgi.service.component.annotations.Component;

/** Publishes the tasks that run other programs. */
@Component(service = Library.class, property = Library.STOCK + "=true")
public final class ProcessLibrary extends ListedLibrary {}
