package dev.eciton.engine.internal.language;

import dev.eciton.api.library.ListedLibrary;

/** The elements that change what a build file means. They are the engine's because they reach into the loader. */
public final class LanguageLibrary extends ListedLibrary {}
