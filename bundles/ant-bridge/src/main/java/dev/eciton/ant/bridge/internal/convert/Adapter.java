package dev.eciton.ant.bridge.internal.convert;

/** An object of one side that stands for an object of the other. When it crosses back, the original takes its place. */
public interface Adapter {
    Object original();
}
