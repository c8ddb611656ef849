package dev.eciton.tasks.archives.internal;

import dev.eciton.api.library.Library;
import dev.eciton.api.library.ListedLibrary;
import org.osgi.service.component.annotations.Component;

/** Publishes the archive tasks. */
@Component(service = Library.class, property = Library.STOCK + "=true")
public final class ArchivesLibrary extends ListedLibrary {}
