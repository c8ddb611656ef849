package dev.eciton.shell.internal.console;

import dev.eciton.api.deploy.Deployer;
import dev.eciton.api.engine.Engine;
import dev.eciton.cli.CommandLine;

/** The services that the console works with. */
record Services(Engine engine, Deployer deployer, CommandLine commandLine) {}
