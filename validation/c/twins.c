/* A second opinion on settling and on damage. Takes plain.c's arguments, with a multiple of 1000 iterations.
 *
 * Prints: settled damage
 * settled is the middle of the first 1000 iterations with 90% of the last 1000's speed.
 * The twin starts with 1% of the actuators inverted. It has random numbers of its own,
 * where Metachron's twins have their run's.
 */
#include "start.h"

enum { BLOCK = 1000, PHASES = 4 };

/* Leaves the speed of each block, and the last states. */
static void run(int iterations, double *speeds, char *states) {
  double sum_vx = 0, sum_vy = 0;
  for (int t = 0; t < iterations; t++) {
    double x, y;
    iterate(&x, &y);
    sum_vx += x, sum_vy += y;
    if (t % BLOCK == BLOCK - 1) speeds[t / BLOCK] = hypot(sum_vx, sum_vy) / BLOCK, sum_vx = sum_vy = 0;
    if (t >= iterations - PHASES)
      for (int c = 0; c < cells; c++) states[t % PHASES * cells + c] = (char)psi(c);
  }
}

int main(int argc, char **argv) {
  int iterations = start(argc, argv), blocks = iterations / BLOCK, settled = 0;
  size_t field_bytes = 2 * (size_t)cells * sizeof *field;
  int *first = memcpy(malloc(field_bytes), field, field_bytes);
  double *speeds = calloc(blocks, sizeof *speeds), damage = 1;
  char *ours = malloc(PHASES * (size_t)cells), *twins = malloc(PHASES * (size_t)cells), *inverted = calloc(cells, 1);
  run(iterations, speeds, ours);
  while (speeds[settled] < 0.9 * speeds[blocks - 1]) settled++;

  memcpy(field, first, field_bytes);
  for (int left = cells / 100; left;) {
    int c = below(cells);
    if (ciliated(c) && !inverted[c]++) field[2 * c] = first[2 * c + 1], field[2 * c + 1] = first[2 * c], left--;
  }
  run(iterations, speeds, twins);
  for (int phase = 0; phase < PHASES; phase++) {
    double differing = 0;
    for (int c = 0; c < cells; c++) differing += ours[phase * cells + c] != twins[phase * cells + c];
    damage = fmin(damage, differing / cells);
  }
  printf("%d %.5f\n", settled * BLOCK + BLOCK / 2, damage);
  return 0;
}
