package dev.eciton.tasks.files.internal;

import dev.eciton.api.library.Library;
import dev.eciton.api.library.ListedLibrary;
import org.osgi.service.component.annotations.Component;

/** Publishes the tasks of this bundle. */
@Component(service = Library.class)
public final class FilesLibrary extends ListedLibrary {}
