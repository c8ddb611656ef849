/* Describes this process to a daemon, as Request.java reads it. Whether a daemon fits is for the daemon to say. */
#ifndef ECITON_REQUEST_H
#define ECITON_REQUEST_H

#include "wire.h"

/* Writes the payload of a BUILD frame for the Java launcher's command. False if it is no such command. */
bool request_write(struct buffer *payload, char *const command[], char *const environment[]);

#endif
