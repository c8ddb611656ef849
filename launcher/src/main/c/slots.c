#include "slots.h"

#include <dirent.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <sys/un.h>
#include <time.h>
#include <unistd.h>

enum { MOST_SLOTS = 64, ANSWER_SECONDS = 10, HANDOVER_SECONDS = 30, PAUSE_MILLIS = 4 };
enum answer { TAKEN, DECLINED, ABSENT };

struct slot {
  char name[NAME_MAX + 1];
  long long pending_since;
  bool settled;
};

static bool file_of(char path[PATH_MAX], const char *folder, const struct slot *slot, const char *suffix) {
  return snprintf(path, PATH_MAX, "%s/%s%s", folder, slot->name, suffix) < PATH_MAX;
}

/* Whoever owns a socket sees each environment. The Java launcher mends a folder that is not private. */
static bool is_private(const char *folder) {
  struct stat status;
  return stat(folder, &status) == 0 && status.st_uid == geteuid() && (status.st_mode & 0777) == 0700;
}

static size_t list_slots(const char *folder, struct slot slots[MOST_SLOTS]) {
  size_t count = 0;
  DIR *entries = opendir(folder);
  if (entries == NULL) {
    return 0;
  }
  for (struct dirent *entry; count < MOST_SLOTS && (entry = readdir(entries)) != NULL;) {
    const char *suffix = strrchr(entry->d_name, '.');
    if (suffix != NULL && strcmp(suffix, ".lock") == 0) {
      slots[count] = (struct slot){0};
      memcpy(slots[count++].name, entry->d_name, (size_t)(suffix - entry->d_name));
    }
  }
  closedir(entries);
  return count;
}

/* When the slot's replacement was started, or 0 if none is on its way. See Handover.java. */
static long long pending_since(const char *folder, const struct slot *slot) {
  char path[PATH_MAX], line[32];
  struct stat status;
  FILE *file = file_of(path, folder, slot, ".next") ? fopen(path, "re") : NULL;
  if (file == NULL) {
    return 0;
  }
  bool readable = fstat(fileno(file), &status) == 0 && fgets(line, sizeof line, file) != NULL;
  fclose(file);
  if (!readable || llabs((long long)(time(NULL) - status.st_mtime)) > HANDOVER_SECONDS) {
    return 0;
  }
  snprintf(path, sizeof path, "/proc/%ld/exe", strtol(line, NULL, 10));
  return readlink(path, line, sizeof line) < 0 ? 0 : status.st_mtim.tv_sec * 1000LL + status.st_mtim.tv_nsec / 1000000;
}

static int warmest_first(const void *left, const void *right) {
  const struct slot *one = left, *other = right;
  if (one->pending_since != other->pending_since) {
    return one->pending_since < other->pending_since ? -1 : 1;
  }
  return strcmp(one->name, other->name);
}

/* A name that is too long for a socket is a link to it. */
static int connect_to(const char *path) {
  struct sockaddr_un address = {.sun_family = AF_UNIX};
  if (strlen(path) < sizeof address.sun_path) {
    memcpy(address.sun_path, path, strlen(path));
  } else if (readlink(path, address.sun_path, sizeof address.sun_path - 1) < 0) {
    return -1;
  }
  int connection = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
  struct timeval patience = {.tv_sec = ANSWER_SECONDS};
  if (connection >= 0
      && (setsockopt(connection, SOL_SOCKET, SO_SNDTIMEO, &patience, sizeof patience) != 0
          || connect(connection, (struct sockaddr *)&address, sizeof address) != 0)) {
    close(connection);
    return -1;
  }
  return connection;
}

static bool await_frame(struct reader *reader, struct frame *frame) {
  long long deadline = now_millis() + ANSWER_SECONDS * 1000;
  enum progress progress;
  while ((progress = reader_next(reader, frame)) == PARTIAL) {
    long long left = deadline - now_millis();
    struct pollfd socket = {.fd = reader->socket, .events = POLLIN};
    if (left <= 0 || poll(&socket, 1, (int)left) <= 0 || !reader_fill(reader)) {
      return false;
    }
  }
  return progress == WHOLE;
}

/* See LOOK in Message.java. */
static bool tell_target(int socket, const struct frame *question) {
  char name[PATH_MAX] = {0}, target[PATH_MAX];
  struct span link;
  if (!frame_string(question, 0, &link) || link.size >= sizeof name) {
    return false;
  }
  memcpy(name, link.bytes, link.size);
  ssize_t size = readlink(name, target, sizeof target);
  struct buffer answer = {0};
  add_bytes(&answer, target, size > 0 ? (size_t)size : 0);
  bool sent = !answer.failed && send_frame(socket, LOOK, answer.bytes, answer.size);
  buffer_free(&answer);
  return sent;
}

static bool await_answer(struct reader *reader, struct frame *frame) {
  return await_frame(reader, frame)
      && (frame->kind != LOOK || (tell_target(reader->socket, frame) && await_frame(reader, frame)));
}

/* See Refusal.java. */
static enum answer take_refusal(const struct frame *frame, struct buffer *notices) {
  struct span advice, notice;
  if (!frame_string(frame, 3, &advice) || !frame_string(frame, 4, &notice)) {
    return DECLINED;
  }
  if (advice.size == strlen("WAIT") && memcmp(advice.bytes, "WAIT", advice.size) == 0) {
    return ABSENT;
  }
  buffer_add(notices, notice.bytes, notice.size);
  return DECLINED;
}

static enum answer offer(const char *path, const struct buffer *request, struct daemon *daemon, struct buffer *notices) {
  struct reader *reader = &daemon->reader;
  struct frame frame;
  enum answer answer = ABSENT;
  *reader = (struct reader){.socket = connect_to(path)};
  if (reader->socket < 0) {
    return ABSENT;
  }
  if (send_frame(reader->socket, BUILD, request->bytes, request->size) && await_answer(reader, &frame)) {
    if (frame.kind == ACCEPTED && frame_number(&frame, 0, &daemon->pid) && daemon->pid > 1 && daemon->pid <= INT_MAX) {
      return TAKEN;
    }
    answer = frame.kind == REFUSED ? take_refusal(&frame, notices) : DECLINED;
  }
  close(reader->socket);
  buffer_free(&reader->received);
  return answer;
}

bool slots_offer(const char *folder, const struct buffer *request, struct daemon *daemon) {
  struct slot slots[MOST_SLOTS];
  struct buffer notices = {0};
  size_t count = is_private(folder) ? list_slots(folder, slots) : 0;
  bool taken = false;
  for (bool waiting = true; waiting && !taken;) {
    waiting = false;
    for (size_t i = 0; i < count; i++) {
      slots[i].pending_since = pending_since(folder, &slots[i]);
    }
    qsort(slots, count, sizeof *slots, warmest_first);
    for (struct slot *slot = slots; slot < slots + count && !taken; slot++) {
      char socket[PATH_MAX];
      if (!slot->settled && file_of(socket, folder, slot, ".socket") && file_of(daemon->log, folder, slot, ".err")) {
        enum answer answer = offer(socket, request, daemon, &notices);
        taken = answer == TAKEN;
        slot->settled = answer != ABSENT || (slot->pending_since == 0 && pending_since(folder, slot) == 0);
        waiting |= !slot->settled;
      }
    }
    if (waiting && !taken) {
      poll(NULL, 0, PAUSE_MILLIS);
    }
  }
  if (taken) {
    write_all(STDERR_FILENO, (struct span){notices.bytes, notices.size});
  }
  buffer_free(&notices);
  return taken;
}
