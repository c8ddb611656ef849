/* Feeds the reader whole, split, truncated and random frames. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "wire.h"

#define CHECK(condition) ((condition) ? (void)0 : fail(#condition, __LINE__))

static void fail(const char *condition, int line) {
  fprintf(stderr, "wire_test.c:%d: not true: %s\n", line, condition);
  exit(1);
}

static size_t below(size_t limit) {
  return (size_t)rand() % limit;
}

/* A reader that has received exactly these bytes, so that the sanitizer sees any look beyond them. */
static struct reader holding(const unsigned char *bytes, size_t size) {
  struct reader reader = {.socket = -1};
  buffer_add(&reader.received, bytes, size);
  return reader;
}

static void frames_survive_any_splitting(void) {
  for (int round = 0; round < 200; round++) {
    unsigned char payload[300], wire[HEADER + sizeof payload];
    size_t size = below(sizeof payload);
    for (size_t i = 0; i < size; i++) {
      payload[i] = (unsigned char)below(256);
    }
    int pair[2];
    CHECK(socketpair(AF_UNIX, SOCK_STREAM, 0, pair) == 0);
    CHECK(send_frame(pair[0], OUT, payload, size));
    CHECK(read(pair[1], wire, sizeof wire) == (ssize_t)(HEADER + size));

    struct reader reader = {.socket = pair[1]};
    struct frame frame;
    for (int copy = 0; copy < 2; copy++) {
      for (size_t sent = 0; sent < HEADER + size;) {
        size_t piece = 1 + below(HEADER + size - sent);
        CHECK(reader_next(&reader, &frame) == PARTIAL);
        write_all(pair[0], (struct span){wire + sent, piece});
        CHECK(reader_fill(&reader));
        sent += piece;
      }
      CHECK(reader_next(&reader, &frame) == WHOLE);
      CHECK(frame.kind == OUT && frame.payload.size == size && memcmp(frame.payload.bytes, payload, size) == 0);
    }
    close(pair[0]);
    CHECK(!reader_fill(&reader));
    CHECK(!send_frame(pair[1], GO, NULL, 0));
    close(pair[1]);
    buffer_free(&reader.received);
  }
}

static void a_truncated_string_is_never_delivered(void) {
  struct buffer payload = {0};
  add_string(&payload, "reason");
  add_string(&payload, "-42");
  for (size_t size = 0; size <= payload.size; size++) {
    struct reader exact = holding(payload.bytes, size);
    struct frame frame = {EXIT, {exact.received.bytes, size}};
    long long number = 0;
    CHECK(frame_number(&frame, 1, &number) == (size == payload.size));
    CHECK(number == (size == payload.size ? -42 : 0));
    buffer_free(&exact.received);
  }
  buffer_free(&payload);
}

static void only_numbers_are_numbers(void) {
  const char *const texts[] = {"", "-", "1x", " 1", "99999999999999999999"};
  for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
    struct buffer payload = {0};
    long long number;
    add_string(&payload, texts[i]);
    CHECK(!frame_number(&(struct frame){EXIT, {payload.bytes, payload.size}}, 0, &number));
    buffer_free(&payload);
  }
}

static void a_bad_header_is_refused_before_its_payload_comes(void) {
  const unsigned char headers[][HEADER] = {{KINDS, 0, 0, 0, 0}, {OUT, 1, 0, 0, 1}, {OUT, 255, 255, 255, 255}};
  for (size_t i = 0; i < sizeof headers / sizeof *headers; i++) {
    struct reader reader = holding(headers[i], HEADER);
    CHECK(reader_next(&reader, &(struct frame){0}) == BROKEN);
    buffer_free(&reader.received);
  }
}

static void random_bytes_give_only_what_lies_within_them(void) {
  size_t strings = 0;
  for (int round = 0; round < 100000; round++) {
    unsigned char noise[64];
    size_t size = below(sizeof noise);
    for (size_t i = 0; i < size; i++) {
      /* Mostly zeros and small numbers, or hardly any would be a frame. */
      noise[i] = (unsigned char)(below(3) > 0 ? 0 : below(below(4) > 0 ? 16 : 256));
    }
    struct reader reader = holding(noise, size);
    struct frame frame;
    while (reader_next(&reader, &frame) == WHOLE) {
      CHECK(reader.taken <= size);
      struct span string;
      long long number;
      for (size_t index = 0; frame_string(&frame, index, &string); index++, strings++) {
        CHECK(string.bytes + string.size <= frame.payload.bytes + frame.payload.size);
        frame_number(&frame, index, &number);
      }
    }
    buffer_free(&reader.received);
  }
  CHECK(strings > 1000);
}

int main(void) {
  srand(20260101);
  frames_survive_any_splitting();
  a_truncated_string_is_never_delivered();
  only_numbers_are_numbers();
  a_bad_header_is_refused_before_its_payload_comes();
  random_bytes_give_only_what_lies_within_them();
  puts("wire_test: passed");
  return 0;
}
