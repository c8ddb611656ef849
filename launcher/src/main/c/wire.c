#include "wire.h"

#include <errno.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <time.h>
#include <unistd.h>

enum { LENGTH = 4, CHUNK = 64 * 1024, MOST_DIGITS = 18 };

static bool reserve(struct buffer *buffer, size_t more) {
  if (!buffer->failed && more > buffer->capacity - buffer->size) {
    size_t capacity = 2 * buffer->size + more;
    unsigned char *bytes = realloc(buffer->bytes, capacity);
    buffer->failed = bytes == NULL;
    if (bytes != NULL) {
      buffer->bytes = bytes;
      buffer->capacity = capacity;
    }
  }
  return !buffer->failed;
}

void buffer_add(struct buffer *buffer, const void *bytes, size_t size) {
  if (size > 0 && reserve(buffer, size)) {
    memcpy(buffer->bytes + buffer->size, bytes, size);
    buffer->size += size;
  }
}

void buffer_free(struct buffer *buffer) {
  free(buffer->bytes);
  *buffer = (struct buffer){0};
}

static void add_length(struct buffer *buffer, size_t length) {
  for (int shift = 24; shift >= 0; shift -= 8) {
    unsigned char byte = (unsigned char)(length >> shift);
    buffer_add(buffer, &byte, 1);
  }
}

static size_t length_at(const unsigned char *bytes) {
  return (size_t)bytes[0] << 24 | (size_t)bytes[1] << 16 | (size_t)bytes[2] << 8 | bytes[3];
}

void add_bytes(struct buffer *payload, const char *bytes, size_t size) {
  add_length(payload, size);
  buffer_add(payload, bytes, size);
}

void add_string(struct buffer *payload, const char *string) {
  add_bytes(payload, string, strlen(string));
}

void add_number(struct buffer *payload, size_t number) {
  char digits[32];
  snprintf(digits, sizeof digits, "%zu", number);
  add_string(payload, digits);
}

bool send_frame(int socket, enum kind kind, const void *payload, size_t size) {
  struct buffer frame = {.failed = size > LARGEST_PAYLOAD};
  unsigned char code = (unsigned char)kind;
  buffer_add(&frame, &code, 1);
  add_length(&frame, size);
  buffer_add(&frame, payload, size);
  bool sent = !frame.failed;
  for (size_t done = 0; sent && done < frame.size;) {
    ssize_t count = send(socket, frame.bytes + done, frame.size - done, MSG_NOSIGNAL);
    sent = count >= 0 || errno == EINTR;
    done += count > 0 ? (size_t)count : 0;
  }
  buffer_free(&frame);
  return sent;
}

enum progress reader_next(struct reader *reader, struct frame *frame) {
  size_t left = reader->received.size - reader->taken;
  if (left < HEADER) {
    return PARTIAL;
  }
  const unsigned char *header = reader->received.bytes + reader->taken;
  size_t length = length_at(header + 1);
  if (header[0] >= KINDS || length > LARGEST_PAYLOAD) {
    return BROKEN;
  }
  if (length > left - HEADER) {
    return PARTIAL;
  }
  *frame = (struct frame){(enum kind)header[0], {header + HEADER, length}};
  reader->taken += HEADER + length;
  return WHOLE;
}

bool reader_fill(struct reader *reader) {
  struct buffer *received = &reader->received;
  if (reader->taken > 0) {
    received->size -= reader->taken;
    memmove(received->bytes, received->bytes + reader->taken, received->size);
    reader->taken = 0;
  }
  if (!reserve(received, CHUNK)) {
    return false;
  }
  ssize_t count = read(reader->socket, received->bytes + received->size, CHUNK);
  received->size += count > 0 ? (size_t)count : 0;
  return count > 0 || (count < 0 && errno == EINTR);
}

bool frame_string(const struct frame *frame, size_t index, struct span *string) {
  struct span rest = frame->payload;
  for (size_t i = 0; i <= index; i++) {
    if (rest.size < LENGTH || length_at(rest.bytes) > rest.size - LENGTH) {
      return false;
    }
    *string = (struct span){rest.bytes + LENGTH, length_at(rest.bytes)};
    rest = (struct span){string->bytes + string->size, rest.size - LENGTH - string->size};
  }
  return true;
}

bool frame_number(const struct frame *frame, size_t index, long long *number) {
  struct span text;
  if (!frame_string(frame, index, &text)) {
    return false;
  }
  size_t sign = text.size > 0 && text.bytes[0] == '-' ? 1 : 0;
  if (text.size == sign || text.size - sign > MOST_DIGITS) {
    return false;
  }
  long long value = 0;
  for (size_t i = sign; i < text.size; i++) {
    if (text.bytes[i] < '0' || text.bytes[i] > '9') {
      return false;
    }
    value = 10 * value + (text.bytes[i] - '0');
  }
  *number = sign ? -value : value;
  return true;
}

void write_all(int descriptor, struct span bytes) {
  for (size_t done = 0; done < bytes.size;) {
    ssize_t count = write(descriptor, bytes.bytes + done, bytes.size - done);
    if (count >= 0) {
      done += (size_t)count;
    } else if (errno == EAGAIN) {
      poll(&(struct pollfd){.fd = descriptor, .events = POLLOUT}, 1, -1);
    } else if (errno != EINTR) {
      return;
    }
  }
}

long long now_millis(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1000LL + time.tv_nsec / 1000000;
}
