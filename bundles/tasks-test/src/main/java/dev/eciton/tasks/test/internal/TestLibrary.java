package dev.eciton.tasks.test.internal;

import dev.eciton.api.library.Library;
import dev.eciton.api.library.ListedLibrary;
import org.osgi.service.component.annotations.Component;

/** Publishes the tasks that run tests and report on them. */
@Component(service = Library.class, property = Library.STOCK + "=true")
public final class TestLibrary extends ListedLibrary {}
