/* The frames of dev.eciton.protocol: a kind in one byte, a length in four, and the payload. */
#ifndef ECITON_WIRE_H
#define ECITON_WIRE_H

#include <stdbool.h>
#include <stddef.h>

/* In the order of Message.java. */
enum kind {
  STATUS, STOP, RETIRE, ANSWER, BUILD, ACCEPTED, REFUSED, GO, OUT, ERR, READ, INPUT, CANCEL, EXIT, LOOK, KINDS
};

enum { HEADER = 5, LARGEST_PAYLOAD = 16 << 20 };

/* Bytes that grow. Once memory has run out, `failed` is set and nothing more is added. */
struct buffer {
  unsigned char *bytes;
  size_t size;
  size_t capacity;
  bool failed;
};

/* Bytes that belong to something else. They do not end in a zero. */
struct span {
  const unsigned char *bytes;
  size_t size;
};

struct frame {
  enum kind kind;
  struct span payload;
};

/* Frames as they come from a socket, in pieces of any size. */
struct reader {
  int socket;
  struct buffer received;
  size_t taken;
};

enum progress { WHOLE, PARTIAL, BROKEN };

void buffer_add(struct buffer *buffer, const void *bytes, size_t size);
void buffer_free(struct buffer *buffer);

/* Adds one string of a payload. */
void add_bytes(struct buffer *payload, const char *bytes, size_t size);
void add_string(struct buffer *payload, const char *string);
void add_number(struct buffer *payload, size_t number);

/* False if the other side has gone. */
bool send_frame(int socket, enum kind kind, const void *payload, size_t size);

/* Takes the next frame that has been received. It is valid until the next call of reader_fill. */
enum progress reader_next(struct reader *reader, struct frame *frame);

/* Reads once from the socket. False at its end. */
bool reader_fill(struct reader *reader);

/* False if the payload has no such string, or it is no number. */
bool frame_string(const struct frame *frame, size_t index, struct span *string);
bool frame_number(const struct frame *frame, size_t index, long long *number);

/* Writes as much as the descriptor will ever take. */
void write_all(int descriptor, struct span bytes);

long long now_millis(void);

#endif
