#include "relay.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <termios.h>
#include <unistd.h>

enum { GRACE_MILLIS = 15000, BACKGROUND_MILLIS = 100, INPUT_CHUNK = 8192 };
enum state { RUNNING, ENDED, DAEMON_EXITING, LOST };

struct build {
  struct daemon *daemon;
  enum state state;
  bool wants_input;
  int code;
  /* When to stop waiting for a cancelled build or an exiting daemon, or 0. */
  long long deadline;
};

static volatile sig_atomic_t ending_signal;
static volatile sig_atomic_t wants_thread_dump;

static void note_signal(int number) {
  if (number == SIGQUIT) {
    wants_thread_dump = 1;
  } else {
    ending_signal = number;
  }
}

/* Signals come only while the client waits, with the mask that this gives. One that is ignored, as by nohup, stays so. */
static sigset_t catch_signals(void) {
  static const int NUMBERS[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};
  sigset_t caught, waiting;
  sigemptyset(&caught);
  for (size_t i = 0; i < sizeof NUMBERS / sizeof *NUMBERS; i++) {
    struct sigaction before, action = {.sa_handler = note_signal};
    if (sigaction(NUMBERS[i], NULL, &before) == 0 && before.sa_handler != SIG_IGN) {
      sigaction(NUMBERS[i], &action, NULL);
      sigaddset(&caught, NUMBERS[i]);
    }
  }
  signal(SIGPIPE, SIG_IGN);
  sigprocmask(SIG_BLOCK, &caught, &waiting);
  return waiting;
}

static bool is_in_background(int descriptor) {
  pid_t foreground = tcgetpgrp(descriptor);
  return foreground > 0 && foreground != getpgrp();
}

/* See Ending.java. */
static void take_ending(struct build *build, const struct frame *frame) {
  long long code, last, position;
  if (!frame_number(frame, 0, &code) || !frame_number(frame, 1, &last) || !frame_number(frame, 2, &position)) {
    build->state = LOST;
    return;
  }
  if (position >= 0) {
    lseek(STDIN_FILENO, (off_t)position, SEEK_SET);
  }
  build->code = (int)((unsigned long long)code & 0xFF);
  build->state = last ? DAEMON_EXITING : ENDED;
  build->wants_input = false;
  build->deadline = now_millis() + GRACE_MILLIS;
}

static void take_frames(struct build *build) {
  struct frame frame;
  enum progress progress;
  while (build->state == RUNNING && (progress = reader_next(&build->daemon->reader, &frame)) != PARTIAL) {
    if (progress == WHOLE && (frame.kind == OUT || frame.kind == ERR)) {
      write_all(frame.kind == OUT ? STDOUT_FILENO : STDERR_FILENO, frame.payload);
    } else if (progress == WHOLE && frame.kind == READ) {
      build->wants_input = true;
    } else if (progress == WHOLE && frame.kind == EXIT) {
      take_ending(build, &frame);
    } else {
      build->state = LOST;
    }
  }
}

static void pass_input(struct build *build) {
  char bytes[INPUT_CHUNK];
  ssize_t count = read(STDIN_FILENO, bytes, sizeof bytes);
  if (count >= 0 || (errno != EAGAIN && errno != EINTR)) {
    build->wants_input = false;
    send_frame(build->daemon->reader.socket, INPUT, bytes, count > 0 ? (size_t)count : 0);
  }
}

static void pass_signals(struct build *build) {
  if (wants_thread_dump) {
    wants_thread_dump = 0;
    kill((pid_t)build->daemon->pid, SIGQUIT);
  }
  if (ending_signal != 0 && build->deadline == 0) {
    build->deadline = now_millis() + GRACE_MILLIS;
    send_frame(build->daemon->reader.socket, CANCEL, NULL, 0);
  }
}

/* Waits for one thing to happen, and deals with it. */
static void step(struct build *build, const sigset_t *mask) {
  struct reader *reader = &build->daemon->reader;
  bool reads = build->wants_input && !is_in_background(STDIN_FILENO);
  struct pollfd sources[] = {{reader->socket, POLLIN, 0}, {reads ? STDIN_FILENO : -1, POLLIN, 0}};
  struct timespec pause = {.tv_nsec = BACKGROUND_MILLIS * 1000000L};
  ppoll(sources, 2, build->deadline != 0 || reads != build->wants_input ? &pause : NULL, mask);
  pass_signals(build);
  if (sources[1].revents != 0) {
    pass_input(build);
  }
  if (sources[0].revents != 0 && !reader_fill(reader)) {
    build->state = build->state == RUNNING ? LOST : ENDED;
  } else if (build->deadline != 0 && now_millis() > build->deadline) {
    build->state = ENDED;
  }
}

int relay(struct daemon *daemon) {
  struct build build = {.daemon = daemon, .state = RUNNING, .code = 1};
  struct termios modes;
  bool terminal = !is_in_background(STDIN_FILENO) && tcgetattr(STDIN_FILENO, &modes) == 0;
  sigset_t mask = catch_signals();
  send_frame(daemon->reader.socket, GO, NULL, 0);
  for (take_frames(&build); build.state == RUNNING || build.state == DAEMON_EXITING; take_frames(&build)) {
    step(&build, &mask);
  }
  if (build.state == LOST) {
    /* It may have been asking for a password. */
    if (terminal && !is_in_background(STDIN_FILENO)) {
      tcsetattr(STDIN_FILENO, TCSANOW, &modes);
    }
    fprintf(stderr,
            "eciton: the daemon (process %lld) ended unexpectedly, and the build with it. It was killed, or it crashed.\n"
            "  Its last output is above, or in %s. The next build starts a new daemon.\n",
            daemon->pid, daemon->log);
  }
  close(daemon->reader.socket);
  buffer_free(&daemon->reader.received);
  return ending_signal != 0 ? 128 + ending_signal : build.code;
}
