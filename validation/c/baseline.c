/* plain.c, and after its run a second opinion on the analyses that it lacks. Takes the same arguments.
 *
 * Prints plain.c's line, then: correlation_direction attractor_period attractor_id mean_kx mean_ky peak_kx peak_ky
 * A period of 0 is none. Wave vectors are in cycles per site. Grids above 200 and runs of 0 iterations print nan.
 */
#include <complex.h>
#define main plain_main
#include "../../benchmarks/baseline/plain.c"
#undef main

enum { STATES = 128, LONGEST_PERIOD = 16, FRAMES = 32, LARGEST = 200 };

static double complex frames[FRAMES][LARGEST][LARGEST];
static double power[LARGEST][LARGEST];

static int correlation_direction(void) {
  static double state[LARGEST * LARGEST];
  double mean = 0, count = 0, best = 0;
  int direction = 0;
  for (int c = 0; c < cells; c++) if (ciliated(c)) mean += psi(c), count++;
  for (int c = 0; c < cells; c++) state[c] = ciliated(c) ? psi(c) - mean / count : 0;
  for (int degrees = 0; degrees < 180; degrees++) {
    double x = cos(degrees * M_PI / 180), y = sin(degrees * M_PI / 180), stride = 1 / fmax(fabs(x), fabs(y)), sum = 0;
    for (int v = -size / 2; v < size - size / 2; v++)
      sum += stride * fabs(correlation_at(state, (int)lround(-v * stride * y), (int)lround(v * stride * x)));
    if (sum > best * (1 + 1e-9)) best = sum, direction = degrees;
  }
  return direction;
}

static void keep_frame(int t, int height) {
  for (int i = 0; i < size / height; i++)
    for (int j = 0; j < size; j++) {
      int upper = height * i * size + j, lower = upper + (height - 1) * size;
      int quarters = 2 * psi(upper) + (psi(upper) != psi(lower));
      frames[t][i][j] = ciliated(upper) && ciliated(lower) ? cexp(-I * M_PI / 2 * quarters) : 0;
    }
}

/* The signed wave number of a place in a transform of length n. */
static double wave_number(int k, int n) { return (2 * k >= n ? k - n : k) / (double)n; }

static void print_wave_vectors(int rows) {
  static double complex in_time[LARGEST][LARGEST], in_x[LARGEST][LARGEST];
  for (int f = 0; f <= FRAMES / 2; f++) {
    memset(in_time, 0, sizeof in_time), memset(in_x, 0, sizeof in_x);
    for (int i = 0; i < rows; i++)
      for (int j = 0; j < size; j++) {
        for (int t = 0; t < FRAMES; t++) in_time[i][j] += frames[t][i][j] * cexp(2 * M_PI * I * f * t / FRAMES);
        for (int kx = 0; kx < size; kx++) in_x[i][kx] += in_time[i][j] * cexp(-2 * M_PI * I * kx * j / size);
      }
    for (int ky = 0; ky < rows; ky++)
      for (int kx = 0; kx < size; kx++) {
        double complex sum = 0;
        for (int i = 0; i < rows; i++) sum += in_x[i][kx] * cexp(2 * M_PI * I * ky * i / rows); /* y is -i */
        power[ky][kx] += (f % (FRAMES / 2) ? 1 : 0.5) * creal(sum * conj(sum));
      }
  }
  double total = 0, x = 0, y = 0;
  int peak_x = 0, peak_y = 0;
  for (int ky = 0; ky < rows; ky++)
    for (int kx = 0; kx < size; kx++) {
      total += power[ky][kx];
      if (2 * kx != size) x += power[ky][kx] * wave_number(kx, size);
      if (2 * ky != rows) y += power[ky][kx] * wave_number(ky, rows);
      if (power[ky][kx] > power[peak_y][peak_x]) peak_x = kx, peak_y = ky;
    }
  printf(" %.5f %.5f %.5f %.5f\n", x / total, y / total, wave_number(peak_x, size), wave_number(peak_y, rows));
}

int main(int argc, char **argv) {
  if (plain_main(argc, argv)) return 2;
  if (size > LARGEST || atoi(argv[8]) == 0) return puts("nan nan nan nan nan nan nan") < 0;
  printf("%d", correlation_direction());

  int height = lattice == BHL_L ? 2 : 1, period = 0;
  uint64_t hashes[STATES] = {0}, id = 0;
  for (int t = 0; t < STATES; t++) {
    double x, y;
    iterate(&x, &y);
    for (int c = 0; c < cells; c++) hashes[t] = (hashes[t] ^ hashes[t] >> 29 ^ (1 + psi(c))) * 0x9e3779b97f4a7c15ULL;
    if (t < FRAMES) keep_frame(t, height);
  }
  for (int p = LONGEST_PERIOD; p > 0; p--) if (!memcmp(hashes, hashes + p, (STATES - p) * sizeof *hashes)) period = p;
  for (int t = 0; t < period; t++) id += hashes[t];
  printf(" %d %llu", period, (unsigned long long)(id >> 12));
  print_wave_vectors(size / height);
  return 0;
}
