package dev.eciton.tasks.text.internal;

import dev.eciton.api.library.Library;
import dev.eciton.api.library.ListedLibrary;
import org.osgi.service.component.annotations.Component;

/** Publishes the tasks and filters of this bundle. */
@Component(service = Library.class, property = Library.STOCK + "=true")
public final class TextLibrary extends ListedLibrary {}
