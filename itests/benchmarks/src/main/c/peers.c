/*
 * Times libfec and VOLK on the kernel benchmark's job: noisy 120-bit I/NAV halves, from interleaved signed symbols to
 * packed bits, on one thread. Usage: peers libfec|volk SECONDS. Prints Mbit/s, and fails if the bits are wrong.
 */
#include <fec.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <volk/volk.h>

enum { BITS = 120, TAIL = 6, STATES = 64, COLUMNS = 30, ROWS = 8, UNITS = 1024, AMPLITUDE = 32 };
enum { G1 = 0x4F, G2 = 0x6D };
static const double EB_N0_DB = 6;

static int8_t sent[UNITS][2 * BITS];
static uint8_t truth[UNITS][BITS / 8], decoded[UNITS][BITS / 8];

static double gaussian(void) {
    return sqrt(-2 * log(1 - drand48())) * cos(2 * M_PI * drand48());
}

static void transmit(int unit) {
    double sigma = pow(10, -EB_N0_DB / 20);
    for (int bit = 0, shifted = 0; bit < BITS; bit++) {
        int value = bit < BITS - TAIL ? lrand48() & 1 : 0;
        truth[unit][bit / 8] |= value << (7 - bit % 8);
        shifted = (shifted << 1 | value) & 0x7F;
        int logic[] = {__builtin_parity(shifted & G1), !__builtin_parity(shifted & G2)};
        for (int coded = 2 * bit; coded < 2 * bit + 2; coded++) {
            double level = AMPLITUDE * (1 - 2 * logic[coded % 2] + sigma * gaussian());
            sent[unit][coded % ROWS * COLUMNS + coded / ROWS] = fmax(-127, fmin(127, round(level)));
        }
    }
}

/* Both libraries take symbols in coded order, from 0 for logic 0 to 255 for logic 1. Odd rows hold G2's symbols. */
static void deinterleave(const int8_t *symbols, uint8_t *coded) {
    for (int column = 0; column < COLUMNS; column++) {
        for (int row = 0; row < ROWS; row++) {
            coded[column * ROWS + row] = symbols[row * COLUMNS + column] ^ (row % 2 ? 0x80 : 0x7F);
        }
    }
}

static void with_libfec(uint8_t *coded, uint8_t *bits) {
    static void *decoder;
    if (!decoder) {
        set_viterbi27_polynomial((int[]){G1, G2});
        decoder = create_viterbi27(BITS - TAIL);
    }
    init_viterbi27(decoder, 0);
    update_viterbi27_blk(decoder, coded, BITS);
    chainback_viterbi27(decoder, bits, BITS - TAIL, 0);
}

static void with_volk(uint8_t *coded, uint8_t *bits) {
    static _Alignas(64) uint8_t branches[STATES], metrics[2][STATES];
    static _Alignas(64) uint64_t decisions[BITS];
    static int prepared;
    for (; prepared < STATES; prepared++) {
        branches[prepared] = -__builtin_parity(2 * (prepared % (STATES / 2)) & (prepared < STATES / 2 ? G1 : G2));
    }
    memset(metrics[0], 63, STATES);
    metrics[0][0] = 0;
    memset(decisions, 0, sizeof decisions);
    volk_8u_x4_conv_k7_r2_8u(metrics[1], metrics[0], coded, (uint8_t *)decisions, BITS - TAIL, TAIL, branches);
    unsigned state = 0, byte = 0;
    for (int bit = BITS - 1; bit >= 0; bit--) {
        byte = byte >> 1 | (state & 1) << 7;
        bits[bit / 8] = byte;
        state = state >> 1 | (decisions[bit] >> state & 1) << (TAIL - 1);
    }
}

static double seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec + now.tv_nsec * 1e-9;
}

int main(int argc, char **argv) {
    if (argc != 3) {
        fputs("usage: peers libfec|volk SECONDS\n", stderr);
        return 2;
    }
    void (*decode)(uint8_t *, uint8_t *) = strcmp(argv[1], "volk") == 0 ? with_volk : with_libfec;
    for (int unit = 0; unit < UNITS; unit++) {
        transmit(unit);
    }
    double start = seconds(), bits = 0;
    do {
        for (int unit = 0; unit < UNITS; unit++) {
            _Alignas(64) uint8_t coded[2 * BITS];
            deinterleave(sent[unit], coded);
            decode(coded, decoded[unit]);
        }
        bits += UNITS * BITS;
    } while (seconds() - start < atof(argv[2]));
    double rate = bits / (seconds() - start) / 1e6;
    int wrong = 0;
    for (int unit = 0; unit < UNITS; unit++) {
        wrong += memcmp(decoded[unit], truth[unit], BITS / 8) != 0;
    }
    if (wrong > UNITS / 100) {
        fprintf(stderr, "peers: %s got %d of %d units wrong\n", argv[1], wrong, UNITS);
        return 1;
    }
    printf("%.1f\n", rate);
    return 0;
}
