/* Offers a build to the daemons of a user folder, whose files Slot.java describes. */
#ifndef ECITON_SLOTS_H
#define ECITON_SLOTS_H

#include <limits.h>

#include "wire.h"

/* A daemon that has accepted the build, and waits for GO. */
struct daemon {
  struct reader reader;
  long long pid;
  char log[PATH_MAX];
};

/* False if none takes it. If one does, what the others had to tell the user has been printed. */
bool slots_offer(const char *folder, const struct buffer *request, struct daemon *daemon);

#endif
