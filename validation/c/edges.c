/* A second opinion on the local transient time per push. Takes plain.c's arguments, for DAU without Ls.
 *
 * Prints the mean time in the left, the middle and the right fifth of the columns.
 */
#include "start.h"

enum { MOST_EPOCHS = 200, REACH = 2 };

static void iterate_and_count(double *pushes) {
  for (int k = 0; k < units; k++) {
    pushes[order[k]] += (field[2 * order[k]] > 0) + (field[2 * order[k] + 1] > 0);
    visit(order[k]);
  }
  for (; departed; departed--) seed_droplet();
}

static double speed_around(int cell, const double *pushes) {
  double x = 0, y = 0, count = 0, weights = 0;
  for (int di = -REACH; di <= REACH; di++)
    for (int dj = -REACH; dj <= REACH; dj++) {
      int i = cell / size + di, j = cell % size + dj, c = i * size + j;
      if (i < 0 || j < 0 || i >= size || j >= size) continue;
      double weight = (abs(di) < REACH ? 2 : 1) * (abs(dj) < REACH ? 2 : 1);
      x += weight * local_x[c], y += weight * local_y[c], count += weight * pushes[c], weights += weight;
    }
  return hypot(x, y) / fmax(count, weights);
}

/* Speeds are compared in steps of 4%, down from 2. */
static double step(double speed) { return floor(log(speed / 2) / log(1.04)); }

int main(int argc, char **argv) {
  int iterations = start(argc, argv), epochs = 0, middles[MOST_EPOCHS];
  double *pushes = malloc(cells * sizeof *pushes), *speeds[MOST_EPOCHS];
  in_window = 1;
  for (int t = 0, k = 1; t < iterations; k++) {
    int end = 4 * (int)round(pow(10, k / 20.0) / 4);
    if (end - t < 32) continue;
    if (2 * (iterations - end) < end - t) end = iterations; /* A short rest joins the last epoch. */
    for (int c = 0; c < cells; c++) local_x[c] = local_y[c] = pushes[c] = 0;
    sum_x = sum_y = sum_involved = 0;
    for (middles[epochs] = (t + end) / 2; t < end; t++) iterate_and_count(pushes);
    speeds[epochs] = malloc(cells * sizeof **speeds);
    for (int c = 0; c < cells; c++) speeds[epochs][c] = speed_around(c, pushes);
    epochs++;
  }
  double final_speed = hypot(sum_x, sum_y) / sum_involved, times[5] = {0}, defined[5] = {0};
  for (int c = 0; c < cells; c++) {
    int epoch = 0, fifth = c % size * 5 / size;
    while (epoch < epochs && step(speeds[epoch][c]) < step(0.9 * final_speed)) epoch++;
    if (epoch < epochs) times[fifth] += middles[epoch], defined[fifth]++;
  }
  printf("%.1f %.1f %.1f\n", times[0] / defined[0], times[2] / defined[2], times[4] / defined[4]);
  return 0;
}
