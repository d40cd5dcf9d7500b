/* Each target feeds any bytes to one parser, and aborts if the result breaks a promise. */
#ifndef TESTS_FUZZ_FUZZ_H
#define TESTS_FUZZ_FUZZ_H

#include <stddef.h>
#include <stdint.h>

void fuzz_arguments(const uint8_t *data, size_t size);
void fuzz_composition(const uint8_t *data, size_t size);
void fuzz_hand_in(const uint8_t *data, size_t size);
void fuzz_lesson(const uint8_t *data, size_t size);

#endif
