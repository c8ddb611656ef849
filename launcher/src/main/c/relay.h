/* The client's side of a build that a daemon has accepted: its streams, signals and exit code. */
#ifndef ECITON_RELAY_H
#define ECITON_RELAY_H

#include "slots.h"

/* Starts the build, and gives the exit code. After a signal it is 128 and the signal's number, as a JVM's is. */
int relay(struct daemon *daemon);

#endif
