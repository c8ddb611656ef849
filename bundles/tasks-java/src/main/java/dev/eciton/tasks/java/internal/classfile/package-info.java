/** What a class file shows to the compiler of other classes. Names of classes and packages have slashes. */
@NullMarked
package dev.eciton.tasks.java.internal.classfile;

import org.jspecify.annotations.NullMarked;
