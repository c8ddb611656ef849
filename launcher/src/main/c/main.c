/*
 * The native client: client FOLDER JAVA-COMMAND...
 *
 * Hands the Java launcher's command to a running daemon of FOLDER. If none takes it, it becomes that command, which
 * does everything else. Without arguments it succeeds, which shows the start script that it can run here.
 */
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

#include "relay.h"
#include "request.h"

/* The socket must not take the number of a standard stream. */
static bool has_standard_streams(void) {
  return fcntl(STDIN_FILENO, F_GETFD) >= 0 && fcntl(STDOUT_FILENO, F_GETFD) >= 0 && fcntl(STDERR_FILENO, F_GETFD) >= 0;
}

int main(int count, char *arguments[]) {
  if (count < 3) {
    return count == 1 ? 0 : 2;
  }
  char **command = arguments + 2;
  struct buffer request = {0};
  struct daemon daemon;
  bool taken = has_standard_streams() && request_write(&request, command, environ)
      && slots_offer(arguments[1], &request, &daemon);
  buffer_free(&request);
  if (taken) {
    return relay(&daemon);
  }
  execvp(command[0], command);
  perror(command[0]);
  return 1;
}
