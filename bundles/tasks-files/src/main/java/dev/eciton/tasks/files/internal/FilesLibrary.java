package dev.eciton.tasks.files.internal;

import dev.eciton.api.library.Library;
import dev.eciton.api.library.ListedLibrary;
import org.osgi.service.component.annotations.Component;

/** Publishes the tasks of this bundle. */
@Component(service = Library.class, property = Library.STOCK + "=true")
public final class FilesLibrary extends ListedLibrary {}
