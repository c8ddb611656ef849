/** Runs outside the framework, on the tests' class path. Tests inside it reach this package through the system bundle. */
package dev.eciton.itests.osgi.host;
