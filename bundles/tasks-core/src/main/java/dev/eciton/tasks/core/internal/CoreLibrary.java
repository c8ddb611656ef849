package dev.eciton.tasks.core.internal;

import dev.eciton.api.library.Library;
import dev.eciton.api.library.ListedLibrary;
import org.osgi.service.component.annotations.Component;

/** Publishes the definitions listed in {@code definitions.txt}. */
@Component(service = Library.class, property = Library.STOCK + "=true")
public final class CoreLibrary extends ListedLibrary {}
