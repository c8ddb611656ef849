package dev.eciton.ant.bridge.internal.project;

/** A task of Ant's that only has the engine run an element. The engine sends the events. */
interface RunByEngine {}
