#include "request.h"

#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const char MAIN_CLASS[] = "dev.eciton.launcher.Main";
static const char HOME_OPTION[] = "-Deciton.home=";
static const char FACT_OPTION[] = "-Deciton.launch.";

/* Strings whose count goes before them. */
struct list {
  struct buffer strings;
  size_t count;
};

static void list_add(struct list *list, const char *bytes, size_t size) {
  add_bytes(&list->strings, bytes, size);
  list->count++;
}

static void list_add_pair(struct list *list, const char *key, const char *value, ssize_t size) {
  list_add(list, key, strlen(key));
  list_add(list, value, size > 0 ? (size_t)size : 0);
}

/* Adds the two halves of "key=value". */
static void list_add_setting(struct list *list, const char *setting) {
  const char *sign = strchr(setting, '=');
  if (sign != NULL && sign != setting) {
    list_add(list, setting, (size_t)(sign - setting));
    list_add(list, sign + 1, strlen(sign + 1));
  }
}

static void list_move(struct list *list, struct buffer *payload) {
  add_number(payload, list->count);
  buffer_add(payload, list->strings.bytes, list->strings.size);
  payload->failed |= list->strings.failed;
  buffer_free(&list->strings);
}

static const char *after(const char *word, const char *prefix) {
  return strncmp(word, prefix, strlen(prefix)) == 0 ? word + strlen(prefix) : NULL;
}

static void add_process(struct list *facts) {
  char text[4096];
  int file = open("/proc/self/stat", O_RDONLY | O_CLOEXEC);
  list_add_pair(facts, "stat", text, file < 0 ? 0 : read(file, text, sizeof text));
  if (file >= 0) {
    close(file);
  }
  list_add_pair(facts, "pid-namespace", text, readlink("/proc/self/ns/pid", text, sizeof text));
}

bool request_write(struct buffer *payload, char *const command[], char *const environment[]) {
  char folder[PATH_MAX];
  size_t main_class = 0;
  while (command[main_class] != NULL && strcmp(command[main_class], MAIN_CLASS) != 0) {
    main_class++;
  }
  if (command[main_class] == NULL || getcwd(folder, sizeof folder) == NULL) {
    return false;
  }

  struct list identity = {0}, arguments = {0}, variables = {0}, facts = {0};
  for (size_t i = 0; i < main_class; i++) {
    const char *home = after(command[i], HOME_OPTION);
    const char *fact = after(command[i], FACT_OPTION);
    if (home != NULL) {
      list_add_pair(&identity, "distribution", home, (ssize_t)strlen(home));
    } else if (fact != NULL) {
      list_add_setting(&facts, fact);
    }
  }
  add_process(&facts);
  for (size_t i = main_class + 1; command[i] != NULL; i++) {
    list_add(&arguments, command[i], strlen(command[i]));
  }
  for (size_t i = 0; environment[i] != NULL; i++) {
    list_add_setting(&variables, environment[i]);
  }

  char octal[16];
  mode_t mask = umask(0);
  umask(mask);
  snprintf(octal, sizeof octal, "%04o", (unsigned)mask);
  add_string(payload, folder);
  add_string(payload, octal);
  add_string(payload, isatty(STDOUT_FILENO) && isatty(STDERR_FILENO) ? "true" : "false");
  list_move(&identity, payload);
  list_move(&arguments, payload);
  list_move(&variables, payload);
  list_move(&facts, payload);
  return !payload->failed;
}
