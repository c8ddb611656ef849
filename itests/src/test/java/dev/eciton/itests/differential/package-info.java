/** Generates small builds from a seed, runs them on Ant and on Eciton, and compares what they leave. */
package dev.eciton.itests.differential;
